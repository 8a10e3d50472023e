(!) :: Int -> Int
(!) n = product [1 .. n]
x = (3 !)

main = return ()
