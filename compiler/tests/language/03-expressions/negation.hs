f (-1) = 10
f n = n
main = print (- 2 ^ 2 + (- 7 `mod` 3) + (-7) `mod` 3 * 100 + f (-1) + (if 1 == - 1 then 0 else - f 3) - (- 5))
