main = do
  print 1
    x <- return 2 -- wrong
  print x
