{-# LANGUAGE BangPatterns #-}
count :: Int -> Int -> Int
count !total 0 = total
count !total n = count (total + 1) (n - 1)
xs ! n = xs !! n
main = print (count 0 9000 + (let !a = length "ab"; !(b, c) = (a, undefined) in a + b) + [1, 2] ! 1)
