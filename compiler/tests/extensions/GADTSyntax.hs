data T a where T :: a -> T a

main = return ()
