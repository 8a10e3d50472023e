f x = (x :: a) -- wrong
main = return ()
