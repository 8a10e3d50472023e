f :: Show [a] => a -> String -- wrong
f x = show [x]
main = putStrLn (f 1)
