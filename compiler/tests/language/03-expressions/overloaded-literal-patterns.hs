data Parity = Even | Odd deriving Eq
instance Num Parity where
  fromInteger n = if even n then Even else Odd
  a + b = if a == b then Even else Odd
  a * b = if a == Odd then b else Even
  negate = id
  abs = id
  signum = id
isTwo 2 = 1
isTwo (-3) = 10
isTwo _ = 100
main = print (isTwo (4 :: Parity) + isTwo (3 + 4 :: Parity) + isTwo (4 :: Int))
