data T a = T a deriving Functor

main = return ()
