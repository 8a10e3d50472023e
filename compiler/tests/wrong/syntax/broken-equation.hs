f :: Int -> Int
f 0 = 1
f 1 = ) -- wrong
f n = missing -- wrong
main = print (f 2)
