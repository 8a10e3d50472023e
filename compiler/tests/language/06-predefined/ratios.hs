import Data.Ratio
main = do
  print (3 % 4 + 1 % 12, numerator (6 % (-4)), recip (-2 % 3))
  print (0.1 + 0.2 == (0.3 :: Rational), 1.25e-2 :: Rational, Just (1 % 2 :: Ratio Int))
  print (fromRational (22 % 7) :: Double, truncate (22 % 7), [1 % 2, 1 .. 2])
