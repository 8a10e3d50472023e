data P = P Int Int
f (P x) = x -- wrong
g (Just x y) = x + y -- wrong
main = print (f (P 1 2) + g Nothing)
