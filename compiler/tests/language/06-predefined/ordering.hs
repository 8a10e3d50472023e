score = foldl (\a o -> 3 * a + fromEnum o) 0
main = print (score [compare [1, 2] [1, 2, 3], compare (2, 'a') (1, 'b'), compare Nothing (Just 1), compare (Right 1) (Left 2 :: Either Int Int), compare "b" "b", compare () (), compare 1 2 <> GT])
