main = do
    print 1
  print 2 -- wrong
