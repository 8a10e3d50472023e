x = 1_000

main = return ()
