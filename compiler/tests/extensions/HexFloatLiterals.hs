x = 0x1.8p3

main = return ()
