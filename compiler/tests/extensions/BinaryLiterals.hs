x = 0b101

main = return ()
