a = 1 == 2 == 3 -- wrong
b = 1 + - 2 -- wrong
infixl 5 <+
x <+ y = x
c = 1 <+ 2 : [] -- wrong
main = print (a, b, c)
