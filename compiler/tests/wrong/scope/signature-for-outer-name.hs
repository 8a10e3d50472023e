f x = y where { x :: Int; y = x } -- wrong
main = print (f 1)
