class Width a where width :: a -> Int
instance Width Int where width _ = 1
instance Width Integer where width _ = 2
-- A later use fixes this one's type, and with none the type is defaulted.
plus = (+)
fixed = plus (1 :: Int) 2
unused = 5
general :: Num a => a
general = 3
(low, high) = (1, 2)
main = print (width (plus 1 1) + 10 * width (general :: Integer) + 100 * width (low + length "") + fromInteger high + general)
