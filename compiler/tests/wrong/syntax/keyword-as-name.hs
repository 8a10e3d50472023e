f class = 1 -- wrong
g = let data = 1 in 2 -- wrong
main = print (f 1 + g)
