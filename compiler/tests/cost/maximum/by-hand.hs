largest :: Int -> [Int] -> Int
largest best [] = best
largest best (x : xs) = if best <= x then largest x xs else largest best xs
start (x : xs) = largest x xs
main = print (start (9 : replicate 500 1))
