merge :: [Int] -> [Int] -> [Int]
merge [] ys = ys
merge xs [] = xs
merge (x : xs) (y : ys) = x : y : merge xs ys
main = print (sum (merge [1 .. 50] [1 .. 40]))
