class Size a where
  size :: a -> -> Int -- wrong
instance Size Bool where size _ = 1
twice :: Size a => a -> Int
twice x = 2 * size x
main = print (twice True)
