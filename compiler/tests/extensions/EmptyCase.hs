f x = case x of {}

main = return ()
