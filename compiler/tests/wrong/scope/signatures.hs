lonely :: Int -- wrong
f :: Int
f :: Int -- wrong
f = 1
infixl 5 +++ -- wrong
main = print f
