f :: a -> a
f x = y
  where
    y :: a
    y = x -- wrong
main = print (f 1)
