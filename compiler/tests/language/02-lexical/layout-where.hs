f x = case x of
  0 -> a
  n | n > 5 -> b
    | otherwise -> a + b
    where b = n * 2
  where a = 7
g x
  | x > 0 = case x of
      1 -> 1
      _ -> 2
  | otherwise = 3
  where
h = 4 where {}
main = print (f 0 + f 6 + f 1 + g 1 + g 0 + h)
