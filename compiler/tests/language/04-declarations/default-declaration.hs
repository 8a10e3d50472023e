default (Int, Float)
main = do
  print (2 ^ 64, 2 ^ 63)
  print (1 / 3)
