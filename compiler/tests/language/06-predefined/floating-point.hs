main = do
  print (map round [0.5, 1.5, 2.5, -0.5, -1.5], map floor [1.5, -1.5], map ceiling [1.5, -1.5])
  print (properFraction (-3.75) :: (Int, Double))
  print (0.1 + 0.2, 0.1 + 0.2 :: Float, 1 / 0, -1 / 0, isNaN (0 / 0), -0.0)
  print (sqrt 2, 2 ** 10, 2 ^^ (-2), pi :: Float)
  print (decodeFloat 1.5, toRational 0.375, realToFrac (0.1 :: Float) :: Double)
  print (Just (-2.5), 1e21, 12345678.9, 0.05)
