f (n + 1) = n

main = return ()
