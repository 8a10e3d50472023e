xs = [a + b | a <- [1] | b <- [2]]

main = return ()
