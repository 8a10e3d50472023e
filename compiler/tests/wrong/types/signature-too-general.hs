f :: a -> b
f x = x -- wrong
g :: a -> Int
g x = x -- wrong
main = print (g (f 'a'))
