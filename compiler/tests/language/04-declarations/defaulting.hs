main = do
  print (2 ^ 70)
  print (7 / 2, 7 `div` 2, fromIntegral (length "ab") * 1.5)
  print (round 2.5, truncate 1e20)
  print (read "12" + 1)
  let n = 3
  print (n, sqrt 4)
  print (toEnum 65 + 0, 1 == 1.0)
