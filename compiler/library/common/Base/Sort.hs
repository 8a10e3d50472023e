-- | A stable merge sort that starts from the runs already in its input. It is lazy: the least k elements of n take
-- about n + k log n comparisons.
module Base.Sort (sort, sortBy, sortOn) where

type Order a = a -> a -> Ordering

sort :: Ord a => [a] -> [a]
sort = sortBy compare

sortOn :: Ord b => (a -> b) -> [a] -> [a]
sortOn key list = map snd (sortBy (\(a, _) (b, _) -> compare a b) [k `seq` (k, x) | x <- list, let k = key x])

sortBy :: Order a -> [a] -> [a]
sortBy order list = mergeRounds order (runs order list)

runs :: Order a -> [a] -> [[a]]
runs order (x : y : rest) = case order x y of
  GT -> falling order y [x] rest
  _ -> rising order y [x] rest
runs _ short = [short]

-- | Each has the latest element of a run, and the earlier ones in reverse. A falling run is strict, for stability.
rising, falling :: Order a -> a -> [a] -> [a] -> [[a]]
rising order latest earlier rest = case rest of
  x : xs | not (after order latest x) -> rising order x (latest : earlier) xs
  _ -> reverse (latest : earlier) : runs order rest
falling order latest earlier rest = case rest of
  x : xs | after order latest x -> falling order x (latest : earlier) xs
  _ -> (latest : earlier) : runs order rest

after :: Order a -> a -> a -> Bool
after order x y = case order x y of { GT -> True; _ -> False }

mergeRounds :: Order a -> [[a]] -> [a]
mergeRounds _ [sorted] = sorted
mergeRounds order parts = mergeRounds order (inPairs parts)
  where
    inPairs (xs : ys : rest) = merge order xs ys : inPairs rest
    inPairs short = short

merge :: Order a -> [a] -> [a] -> [a]
merge _ [] right = right
merge order left@(x : xs) right = case right of
  [] -> left
  y : ys -> case order x y of
    GT -> y : merge order left ys
    _ -> x : merge order xs right
