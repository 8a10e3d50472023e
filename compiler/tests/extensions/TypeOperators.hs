type a + b = Either a b

main = return ()
