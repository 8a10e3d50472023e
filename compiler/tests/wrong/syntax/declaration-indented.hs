f x = x + 1
 g y = y * 2 -- wrong
main = print (f (g 1))
