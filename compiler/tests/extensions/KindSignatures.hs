data T (f :: * -> *) = T

main = return ()
