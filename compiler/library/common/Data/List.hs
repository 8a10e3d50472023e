module Data.List
  ( (++), head, last, tail, init, uncons, singleton, null, length
  , map, reverse, intersperse, intercalate, transpose, subsequences, permutations
  , foldl, foldl', foldl1, foldl1', foldr, foldr1
  , concat, concatMap, and, or, any, all, sum, product, maximum, minimum
  , scanl, scanl', scanl1, scanr, scanr1, mapAccumL, mapAccumR
  , iterate, iterate', repeat, replicate, cycle, unfoldr
  , take, drop, splitAt, takeWhile, dropWhile, dropWhileEnd, span, break, stripPrefix, group, inits, tails
  , isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf
  , elem, notElem, lookup, find, filter, partition, (!!), elemIndex, elemIndices, findIndex, findIndices
  , zip, zip3, zipWith, zipWith3, unzip, unzip3, module Base.Zip
  , lines, words, unlines, unwords
  , nub, delete, (\\), union, intersect, sort, sortOn, insert
  , nubBy, deleteBy, deleteFirstsBy, unionBy, intersectBy, groupBy, sortBy, insertBy, maximumBy, minimumBy
  , genericLength, genericTake, genericDrop, genericSplitAt, genericIndex, genericReplicate
  ) where

import Base.Accumulate
import Base.List (foldl1')
import Base.Sort
import Base.Zip
import Data.Foldable

infix 5 \\

uncons :: [a] -> Maybe (a, [a])
uncons [] = Nothing
uncons (x : xs) = Just (x, xs)

singleton :: a -> [a]
singleton x = [x]

intersperse :: a -> [a] -> [a]
intersperse _ [] = []
intersperse separator (first : others) = first : separated others
  where
    separated [] = []
    separated (x : xs) = separator : x : separated xs

intercalate :: [a] -> [[a]] -> [a]
intercalate separator parts = concat (intersperse separator parts)

transpose :: [[a]] -> [[a]]
transpose [] = []
transpose ([] : rows) = transpose rows
transpose ((x : xs) : rows) = (x : firsts rows) : transpose (xs : remainders rows)
  where
    firsts [] = []
    firsts (row : more) = case row of { [] -> firsts more; y : _ -> y : firsts more }
    remainders [] = []
    remainders (row : more) = case row of { [] -> remainders more; _ : ys -> ys : remainders more }

-- | In the order of counting in binary, with the first element as the lowest bit.
subsequences :: [a] -> [[a]]
subsequences list = [] : nonEmpty list
  where
    nonEmpty [] = []
    nonEmpty (x : xs) = [x] : withAndWithout x (nonEmpty xs)
    withAndWithout _ [] = []
    withAndWithout x (ys : more) = ys : (x : ys) : withAndWithout x more

-- | In GHC's order, which works on an endless list: each element in turn is put into every arrangement of those
-- before it, at every place but the last.
permutations :: [a] -> [[a]]
permutations list = list : moving [] list
  where
    moving _ [] = []
    moving before (x : after) = foldr (placed id) (moving (x : before) after) (permutations before)
      where
        placed _ [] later = later
        placed front back@(y : ys) later = front (x : back ++ after) : placed (front . (y :)) ys later

scanl' :: (b -> a -> b) -> b -> [a] -> [b]
scanl' f acc list = acc `seq` (acc : case list of { [] -> []; x : xs -> scanl' f (f acc x) xs })

iterate' :: (a -> a) -> a -> [a]
iterate' f x = let next = f x in next `seq` (x : iterate' f next)

unfoldr :: (b -> Maybe (a, b)) -> b -> [a]
unfoldr step seed = case step seed of
  Nothing -> []
  Just (x, next) -> x : unfoldr step next

dropWhileEnd :: (a -> Bool) -> [a] -> [a]
dropWhileEnd _ [] = []
dropWhileEnd test (x : xs) = let kept = dropWhileEnd test xs in if test x && null kept then [] else x : kept

stripPrefix :: Eq a => [a] -> [a] -> Maybe [a]
stripPrefix [] list = Just list
stripPrefix (p : ps) (x : xs) | p == x = stripPrefix ps xs
stripPrefix _ _ = Nothing

group :: Eq a => [a] -> [[a]]
group = groupBy (==)

groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
groupBy _ [] = []
groupBy same (x : xs) = let (run, rest) = span (same x) xs in (x : run) : groupBy same rest

inits, tails :: [a] -> [[a]]
inits list = from 0 list
  where
    from n rest = n `seq` (take n list : case rest of { [] -> []; _ : more -> from (n + 1) more })
tails list = list : case list of { [] -> []; _ : xs -> tails xs }

isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf :: Eq a => [a] -> [a] -> Bool
isPrefixOf [] _ = True
isPrefixOf (p : ps) list = case list of { [] -> False; x : xs -> if p == x then isPrefixOf ps xs else False }
isSuffixOf suffix list = ahead suffix list
  where
    -- One pointer runs ahead by the length of the suffix, so either list may be the only finite one.
    ahead [] lead = suffix == trailing list lead
    ahead (_ : ps) lead = case lead of { [] -> False; _ : more -> ahead ps more }
    trailing (_ : xs) (_ : lead) = trailing xs lead
    trailing xs _ = xs
isInfixOf part list = any (isPrefixOf part) (tails list)
isSubsequenceOf [] _ = True
isSubsequenceOf _ [] = False
isSubsequenceOf wanted@(p : ps) (x : xs) = isSubsequenceOf (if p == x then ps else wanted) xs

partition :: (a -> Bool) -> [a] -> ([a], [a])
partition _ [] = ([], [])
partition test (x : xs) = let (yes, no) = partition test xs in if test x then (x : yes, no) else (yes, x : no)

elemIndex :: Eq a => a -> [a] -> Maybe Int
elemIndex x = findIndex (x ==)

elemIndices :: Eq a => a -> [a] -> [Int]
elemIndices x = findIndices (x ==)

findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndex test list = case findIndices test list of { [] -> Nothing; i : _ -> Just i }

findIndices :: (a -> Bool) -> [a] -> [Int]
findIndices test = from 0
  where
    from _ [] = []
    from i (x : xs) = i `seq` if test x then i : from (i + 1) xs else from (i + 1) xs

nub :: Eq a => [a] -> [a]
nub = nubBy (==)

nubBy :: (a -> a -> Bool) -> [a] -> [a]
nubBy same = unseen []
  where
    unseen _ [] = []
    unseen seen (x : xs) = if among x seen then unseen seen xs else x : unseen (x : seen) xs
    among _ [] = False
    among x (y : ys) = if same y x then True else among x ys

delete :: Eq a => a -> [a] -> [a]
delete _ [] = []
delete unwanted (x : xs) = if unwanted == x then xs else x : delete unwanted xs

deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
deleteBy _ _ [] = []
deleteBy same unwanted (x : xs) = if same unwanted x then xs else x : deleteBy same unwanted xs

(\\), union, intersect :: Eq a => [a] -> [a] -> [a]
xs \\ [] = xs
xs \\ (y : ys) = delete y xs \\ ys
union = unionBy (==)
intersect = intersectBy (==)

deleteFirstsBy, unionBy, intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
deleteFirstsBy same = foldl (flip (deleteBy same))
unionBy same xs ys = xs ++ deleteFirstsBy same (nubBy same ys) xs
intersectBy same xs ys = if null xs || null ys then [] else filter (\x -> any (same x) ys) xs

insert :: Ord a => a -> [a] -> [a]
insert = insertBy compare

insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
insertBy _ new [] = [new]
insertBy order new list@(x : xs) = case order new x of
  GT -> x : insertBy order new xs
  _ -> new : list

-- | Lazy in the rest of the list, so that a lazy number can count an endless one.
genericLength :: Num n => [a] -> n
genericLength [] = 0
genericLength (_ : xs) = 1 + genericLength xs

genericTake, genericDrop :: Integral n => n -> [a] -> [a]
genericTake n list | n > 0, x : xs <- list = x : genericTake (n - 1) xs
genericTake _ _ = []
genericDrop n list | n > 0, _ : xs <- list = genericDrop (n - 1) xs
genericDrop _ list = list

genericSplitAt :: Integral n => n -> [a] -> ([a], [a])
genericSplitAt n list | n > 0, x : xs <- list = let (front, back) = genericSplitAt (n - 1) xs in (x : front, back)
genericSplitAt _ list = ([], list)

genericIndex :: Integral n => [a] -> n -> a
genericIndex [] _ = error "List.genericIndex: index too large."
genericIndex (x : xs) n
  | n == 0 = x
  | n > 0 = genericIndex xs (n - 1)
  | otherwise = error "List.genericIndex: negative argument."

genericReplicate :: Integral n => n -> a -> [a]
genericReplicate n x = if n > 0 then x : genericReplicate (n - 1) x else []
