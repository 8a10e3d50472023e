primes = sieve [2 ..] where sieve (p : ns) = p : sieve [n | n <- ns, n `mod` p /= 0]
fibs = let fs = 0 : 1 : zipWith (+) fs (tail fs) in fs
main = print (primes !! 15 + fibs !! 20 + sum (take 5 (cycle [1, 2])) + until (> 100) (* 2) 1 + head (dropWhile (< 50) (iterate (* 3) 1)) + fromEnum (or (repeat True)) :: Int)
