f :: Int -> Int
f x y = x -- wrong
g = not True False -- wrong
h :: Int
h = length -- wrong
main = print (f 1)
