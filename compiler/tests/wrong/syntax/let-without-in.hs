f x = let y = x -- wrong
main = print (f 1)
