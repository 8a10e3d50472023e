f x = (x + 1 -- wrong
main = print (f 1 + g 2)
g y = y
