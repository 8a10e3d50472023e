data T a = T a deriving Foldable

main = return ()
