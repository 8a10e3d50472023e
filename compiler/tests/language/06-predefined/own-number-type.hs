data V = V Double Double deriving (Eq, Show)
instance Num V where
  V a b + V c d = V (a + c) (b + d)
  V a b * V c d = V (a * c) (a * d + b * c)
  negate (V a b) = V (-a) (-b)
  fromInteger n = V (fromInteger n) 0
  abs = undefined
  signum = undefined
instance Fractional V where
  fromRational r = V (fromRational r) 0
  recip (V a b) = V (1 / a) (-b / (a * a))
main = print ((\x -> x ^ 3 - 2.5 * x + 1 / x) (V 2 1), sum [1, 2, 3 :: V])
