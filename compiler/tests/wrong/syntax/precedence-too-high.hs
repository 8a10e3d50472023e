infixl 10 +++ -- wrong
a +++ b = a + b
main = print (1 +++ 2)
