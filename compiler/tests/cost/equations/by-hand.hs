merge :: [Int] -> [Int] -> [Int]
merge as bs = case as of
  [] -> bs
  x : xs -> case bs of
    [] -> as
    y : ys -> x : y : merge xs ys
main = print (sum (merge [1 .. 50] [1 .. 40]))
