class Size a where
  size :: a -> Int
  size _ = "one" -- wrong
instance Size Bool where
  size b = b -- wrong
main = print (size True)
