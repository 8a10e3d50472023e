fibs :: [Integer]
fibs = map fib [0 ..]
fib :: Int -> Integer
fib n | n < 2 = toInteger n
      | otherwise = fibs !! (n - 1) + fibs !! (n - 2)
main = print (fib 90, fib 150)
