data P = P !Int Int
data List a = Nil | Cons !a !(List a)
total Nil = 0
total (Cons x xs) = x + total xs
first (P a _) = a
main = print (first (P 1 undefined) + total (foldr Cons Nil [1 .. 10 :: Int]) + length [P undefined 1])
