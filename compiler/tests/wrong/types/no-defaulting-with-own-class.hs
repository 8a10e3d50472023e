class Size a where size :: a -> Int
instance Size Integer where size _ = 1
main = print (size 1) -- wrong
