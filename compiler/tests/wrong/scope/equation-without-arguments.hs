f 0 = 1
f = 2 -- wrong
f n = 3
main = print (f 1)
