f :: (Ord a, Num a) => a -> Int
f x = count (> x) [1, 2, 3] + count id [True] + near 2 + near' (1 :: Int)
  where
    count p = length . filter p
    near y = if y == x then 10 else 20
    near' :: (Eq b, Num b) => b -> Int
    near' y = if y == 1 && x == x then 100 else 200
main = print (f (2 :: Int) + f (0 :: Integer))
