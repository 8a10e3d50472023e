f 0 = 1
g = 2
f n = 3 -- wrong
g = 4 -- wrong
main = print (f g)
