data A = A (Int -> Int) deriving Eq -- wrong
data B = B Int deriving Enum -- wrong
data C = C Int | D deriving Bounded -- wrong
data E = E deriving Num -- wrong
data F = F deriving Ord -- wrong
main = print (A id == A id, fromEnum (B 1))
