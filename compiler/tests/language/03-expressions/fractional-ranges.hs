main = do
  print [1.0 .. 3.5]
  print [1.0, 1.5 .. 3.2]
  print [3.0, 2.0 .. 0.6 :: Float]
  print (take 3 [0.1 ..])
  print ['a', 'c' .. 'i']
  print [maxBound - 1 :: Int ..]
  print (map (\x -> case x of { 0.5 -> "half"; -1.5 -> "negative"; 2 -> "two"; _ -> "other" }) [0.5, -1.5, 2, 3])
