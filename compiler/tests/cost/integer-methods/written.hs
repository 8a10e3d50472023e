count :: Integer -> Integer
count n = if n == 0 then 0 else 2 + count (n - 1)
main = print (count 50)
