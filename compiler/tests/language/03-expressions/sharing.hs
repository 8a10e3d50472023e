-- Each of these would take 2^40 steps or more if its value were computed twice.
double :: Int -> Int
double 0 = 1
double n = let x = double (n - 1) in x + x - 1
both :: Int -> Int
both 0 = 1
both n = a + b - 1 where (a, b) = (\x -> (x, x)) (both (n - 1))
closure :: Int -> Int -> Int
closure 0 = id
closure n = let x = (let f = closure (n - 1) in f 0 + f 0) in \y -> x + y
main = print (double 40 + both 40 + closure 40 5)
