data T = forall a. Show a => T a

main = return ()
