a = (* 1 + 2) -- wrong
b = (1 + 2 *) -- wrong
main = print (a 1 + b 2)
