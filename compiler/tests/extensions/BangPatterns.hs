data T = T Int
f (T !x) = x

main = return ()
