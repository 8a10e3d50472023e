loop :: Int -> Int -> Int
loop total 0 = total
loop total n = let next = total + 1 in next `seq` loop next (n - 1)
main = print (loop 0 10000 + (Just undefined `seq` 1) + (const 2 $! [undefined]))
