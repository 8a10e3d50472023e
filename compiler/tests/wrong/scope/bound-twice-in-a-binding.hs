(x, x) = (1, 2) -- wrong
main = print x
