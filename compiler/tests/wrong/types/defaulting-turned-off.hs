default ()
main = print (1 + 2) -- wrong
