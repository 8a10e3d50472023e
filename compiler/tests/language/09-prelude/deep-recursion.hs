main = do
  print (foldr (+) 0 [1 .. 200000 :: Int])
  print (length (foldl (flip (:)) [] [1 .. 200000 :: Int]))
