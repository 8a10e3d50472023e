xs = [3, 1, 4, 1, 5, 9, 2, 6] :: [Int]
main = print (sum (zipWith (*) xs (tail xs)) + last (scanl (+) 0 xs) + head (scanr1 max xs) + length (takeWhile (< 5) xs) + xs !! 5 + sum (fst (splitAt 2 (reverse xs))) + foldr1 (-) xs + length (concat (replicate 3 xs)))
