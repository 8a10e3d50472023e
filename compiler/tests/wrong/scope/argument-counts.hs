f 0 = id
f n m = n + m -- wrong
main = print (f 1 2)
