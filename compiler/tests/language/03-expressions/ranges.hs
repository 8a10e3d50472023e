count :: [Int] -> Int
count = length
main = print (sum [1 .. 10] + sum [10, 8 .. 1] + count [5 .. 1] + sum (take 3 [7 ..]) + sum (take 3 [9, 6 ..]) + count (take 4 [1, 1 .. 1]) + length ['a' .. 'z'] + length [False ..])
