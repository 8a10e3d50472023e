f :: forall a. a -> a
f x = x

main = return ()
