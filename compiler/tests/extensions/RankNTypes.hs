f :: (forall a. a -> a) -> Int
f g = g 1

main = return ()
