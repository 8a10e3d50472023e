{-# LANGUAGE NoImplicitPrelude #-}

-- | The Prelude's functions on lists. The compiler neither inlines nor fuses, so each is a plain recursion.
module Base.List
  ( map, (++), filter, head, last, tail, init, null, length, (!!), reverse
  , foldr, foldl, foldl', foldr1, foldl1, foldl1', and, or, any, all, sum, product, concat, concatMap, maximum, minimum
  , scanl, scanl1, scanr, scanr1, iterate, repeat, replicate, cycle
  , take, drop, splitAt, takeWhile, dropWhile, span, break
  , elem, lookup, zip, zip3, zipWith, zipWith3, unzip, unzip3
  ) where

import Base.Classes
import Base.Num
import Base.Types
import Machine.Failure

infixl 9 !!
infixr 5 ++
infix 4 `elem`

map :: (a -> b) -> [a] -> [b]
map _ [] = []
map f (x : xs) = f x : map f xs

(++) :: [a] -> [a] -> [a]
[] ++ ys = ys
(x : xs) ++ ys = x : (xs ++ ys)

filter :: (a -> Bool) -> [a] -> [a]
filter _ [] = []
filter keep (x : xs) = if keep x then x : filter keep xs else filter keep xs

head, last :: [a] -> a
head [] = error "Prelude.head: empty list"
head (x : _) = x
last [] = error "Prelude.last: empty list"
last (x : xs) = lastFrom x xs

lastFrom :: a -> [a] -> a
lastFrom x [] = x
lastFrom _ (y : ys) = lastFrom y ys

tail, init :: [a] -> [a]
tail [] = error "Prelude.tail: empty list"
tail (_ : xs) = xs
init [] = error "Prelude.init: empty list"
init (x : xs) = initFrom x xs

initFrom :: a -> [a] -> [a]
initFrom _ [] = []
initFrom x (y : ys) = x : initFrom y ys

null :: [a] -> Bool
null [] = True
null (_ : _) = False

length :: [a] -> Int
length xs = countFrom 0 xs

countFrom :: Int -> [a] -> Int
countFrom n [] = n
countFrom n (_ : xs) = let next = n + 1 in next `seq` countFrom next xs

(!!) :: [a] -> Int -> a
xs !! n = if 0 <= n then elementAt n xs else error "Prelude.!!: negative index"

elementAt :: Int -> [a] -> a
elementAt _ [] = error "Prelude.!!: index too large"
elementAt n (x : xs) = if n == 0 then x else elementAt (n - 1) xs

reverse :: [a] -> [a]
reverse xs = reverseOnto [] xs

reverseOnto :: [a] -> [a] -> [a]
reverseOnto done [] = done
reverseOnto done (x : xs) = reverseOnto (x : done) xs

foldr :: (a -> b -> b) -> b -> [a] -> b
foldr _ end [] = end
foldr f end (x : xs) = f x (foldr f end xs)

foldl, foldl' :: (b -> a -> b) -> b -> [a] -> b
foldl _ acc [] = acc
foldl f acc (x : xs) = foldl f (f acc x) xs
foldl' _ acc [] = acc
foldl' f acc (x : xs) = acc `seq` foldl' f (f acc x) xs

foldr1, foldl1, foldl1' :: (a -> a -> a) -> [a] -> a
foldr1 _ [] = error "Prelude.foldr1: empty list"
foldr1 f (x : xs) = foldrFrom f x xs
foldl1 _ [] = error "Prelude.foldl1: empty list"
foldl1 f (x : xs) = foldl f x xs
foldl1' _ [] = error "Prelude.foldl1': empty list"
foldl1' f (x : xs) = foldl' f x xs

foldrFrom :: (a -> a -> a) -> a -> [a] -> a
foldrFrom _ x [] = x
foldrFrom f x (y : ys) = f x (foldrFrom f y ys)

and, or :: [Bool] -> Bool
and [] = True
and (x : xs) = if x then and xs else False
or [] = False
or (x : xs) = if x then True else or xs

any, all :: (a -> Bool) -> [a] -> Bool
any _ [] = False
any test (x : xs) = if test x then True else any test xs
all _ [] = True
all test (x : xs) = if test x then all test xs else False

-- These four keep their totals evaluated, as GHC's optimiser makes them, so that a long list needs no stack.
sum, product :: Num a => [a] -> a
sum xs = foldl' (+) 0 xs
product xs = foldl' (*) 1 xs

maximum, minimum :: Ord a => [a] -> a
maximum [] = error "Prelude.maximum: empty list"
maximum (x : xs) = greatestOf x xs
minimum [] = error "Prelude.minimum: empty list"
minimum (x : xs) = leastOf x xs

concat :: [[a]] -> [a]
concat [] = []
concat (xs : rest) = xs ++ concat rest

concatMap :: (a -> [b]) -> [a] -> [b]
concatMap _ [] = []
concatMap f (x : xs) = f x ++ concatMap f xs

scanl :: (b -> a -> b) -> b -> [a] -> [b]
scanl f acc list = acc : case list of
  [] -> []
  x : xs -> scanl f (f acc x) xs

scanr :: (a -> b -> b) -> b -> [a] -> [b]
scanr _ end [] = [end]
scanr f end (x : xs) = let later = scanr f end xs in f x (head later) : later

scanl1, scanr1 :: (a -> a -> a) -> [a] -> [a]
scanl1 _ [] = []
scanl1 f (x : xs) = scanl f x xs
scanr1 _ [] = []
scanr1 _ [x] = [x]
scanr1 f (x : xs) = let later = scanr1 f xs in f x (head later) : later

iterate :: (a -> a) -> a -> [a]
iterate f x = x : iterate f (f x)

repeat :: a -> [a]
repeat x = let again = x : again in again

replicate :: Int -> a -> [a]
replicate n x = if n <= 0 then [] else x : replicate (n - 1) x

cycle :: [a] -> [a]
cycle [] = error "Prelude.cycle: empty list"
cycle xs = let again = xs ++ again in again

take, drop :: Int -> [a] -> [a]
take n list
  | n <= 0 = []
  | otherwise = case list of
      [] -> []
      x : xs -> x : take (n - 1) xs
drop n list
  | n <= 0 = list
  | otherwise = case list of
      [] -> []
      _ : xs -> drop (n - 1) xs

splitAt :: Int -> [a] -> ([a], [a])
splitAt n list
  | n <= 0 = ([], list)
  | otherwise = case list of
      [] -> ([], [])
      x : xs -> let (front, back) = splitAt (n - 1) xs in (x : front, back)

takeWhile, dropWhile :: (a -> Bool) -> [a] -> [a]
takeWhile _ [] = []
takeWhile test (x : xs) = if test x then x : takeWhile test xs else []
dropWhile _ [] = []
dropWhile test list@(x : xs) = if test x then dropWhile test xs else list

span, break :: (a -> Bool) -> [a] -> ([a], [a])
span _ [] = ([], [])
span test list@(x : xs)
  | test x = let (front, back) = span test xs in (x : front, back)
  | otherwise = ([], list)
break _ [] = ([], [])
break test list@(x : xs)
  | test x = ([], list)
  | otherwise = let (front, back) = break test xs in (x : front, back)

elem :: Eq a => a -> [a] -> Bool
elem _ [] = False
elem wanted (x : xs) = if wanted == x then True else elem wanted xs

lookup :: Eq a => a -> [(a, b)] -> Maybe b
lookup _ [] = Nothing
lookup wanted ((key, value) : rest) = if wanted == key then Just value else lookup wanted rest

zip :: [a] -> [b] -> [(a, b)]
zip [] _ = []
zip (x : xs) others = case others of
  [] -> []
  y : ys -> (x, y) : zip xs ys

zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWith _ [] _ = []
zipWith f (x : xs) others = case others of
  [] -> []
  y : ys -> f x y : zipWith f xs ys

zip3 :: [a] -> [b] -> [c] -> [(a, b, c)]
zip3 = zipWith3 (,,)

zipWith3 :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
zipWith3 f (x : xs) (y : ys) (z : zs) = f x y z : zipWith3 f xs ys zs
zipWith3 _ _ _ _ = []

unzip :: [(a, b)] -> ([a], [b])
unzip [] = ([], [])
unzip ((x, y) : rest) = let (xs, ys) = unzip rest in (x : xs, y : ys)

unzip3 :: [(a, b, c)] -> ([a], [b], [c])
unzip3 [] = ([], [], [])
unzip3 ((x, y, z) : rest) = let (xs, ys, zs) = unzip3 rest in (x : xs, y : ys, z : zs)
