depth :: [a] -> -- wrong
depth [] = 0
depth (x : xs) = 1 + depth [xs]
main = print (depth "a")
