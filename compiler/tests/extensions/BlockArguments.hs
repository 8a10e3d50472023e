f = map \x -> x

main = return ()
