f (length -> n) = n

main = return ()
