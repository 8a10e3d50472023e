main = do
  print (product [1 .. 30])
  print (divMod ((-2) ^ 65) 1000000007, quotRem ((-2) ^ 65) 1000000007)
  print (maxBound + 1 :: Int, fromInteger (2 ^ 64 + 5) :: Int, toInteger (minBound :: Int) - 1)
  print (gcd (2 ^ 80) (6 ^ 40), fromIntegral (3 ^ 50) :: Double)
  print (case 2 ^ 64 of { 18446744073709551616 -> True; _ -> False })
