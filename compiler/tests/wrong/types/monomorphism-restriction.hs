plus = (+)
a = plus (1 :: Int) 2
b = plus (1 :: Double) 2 -- wrong
main = print (a, b)
