classify x = case x of
  Just n | n > 10 -> 1
         | n > 5, even n -> 2
  Just 7 -> 3
  Just n | Just m <- lookup n [(1, 40)], let k = m + 1, k > 0 -> k
  _ -> 5
main = print (foldl (\a x -> a * 3 + classify x) 0 [Just 11, Just 6, Just 7, Just 1, Just 9, Nothing])
