f (x :: Int) = x

main = return ()
