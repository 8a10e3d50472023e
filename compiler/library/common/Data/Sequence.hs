{-# LANGUAGE PatternSynonyms, ViewPatterns #-}

module Data.Sequence
  ( Seq (Empty, (:<|), (:|>)), ViewL (..), ViewR (..)
  , empty, singleton, (<|), (|>), (><), fromList, fromFunction, fromArray
  , replicate, replicateA, replicateM, cycleTaking, iterateN, unfoldr, unfoldl, null, length, viewl, viewr
  , scanl, scanl1, scanr, scanr1, tails, inits, chunksOf
  , takeWhileL, takeWhileR, dropWhileL, dropWhileR, spanl, spanr, breakl, breakr, partition, filter
  , sort, sortBy, sortOn, unstableSort, unstableSortBy, unstableSortOn
  , lookup, (!?), index, adjust, adjust', update, take, drop, insertAt, deleteAt, splitAt
  , elemIndexL, elemIndicesL, elemIndexR, elemIndicesR, findIndexL, findIndicesL, findIndexR, findIndicesR
  , foldMapWithIndex, foldlWithIndex, foldrWithIndex, mapWithIndex, traverseWithIndex, reverse, intersperse
  , zip, zipWith, zip3, zipWith3, zip4, zipWith4, unzip, unzipWith
  ) where

import Base.Accumulate
import Base.Array (Array, elems)
import Base.FingerTree
import Base.Ix (Ix)
import Base.Monad (liftA2)
import Base.MonadKin
import Base.Monoid (Semigroup (..))
import Base.Seq
import Data.Foldable (fold, toList)
import qualified Data.Foldable as Foldable
import qualified Data.List as List
import Data.Maybe (listToMaybe)
import Prelude hiding
  ( drop, filter, length, lookup, null, replicate, reverse, scanl, scanl1, scanr, scanr1, splitAt, take, unzip, zip
  , zip3, zipWith, zipWith3 )

infixr 5 :<|
infixl 5 :|>

pattern Empty :: Seq a
pattern Empty = Seq Nil

pattern (:<|) :: a -> Seq a -> Seq a
pattern x :<| rest <- (viewl -> x :< rest)
  where
    x :<| rest = x <| rest

pattern (:|>) :: Seq a -> a -> Seq a
pattern rest :|> x <- (viewr -> rest :> x)
  where
    rest :|> x = rest |> x

empty :: Seq a
empty = Seq Nil

singleton :: a -> Seq a
singleton = pure

null :: Seq a -> Bool
null = Foldable.null

length :: Seq a -> Int
length (Seq tree) = size tree

fromArray :: Ix i => Array i a -> Seq a
fromArray = fromList . elems

replicate :: Int -> a -> Seq a
replicate n x
  | n < 0 = error "replicate takes a nonnegative integer argument"
  | otherwise = Seq (copies n (Leaf x))

replicateA, replicateM :: Applicative f => Int -> f a -> f (Seq a)
replicateA n action
  | n < 0 = error "replicateA takes a nonnegative integer argument"
  | n == 0 = pure empty
  | n == 1 = fmap singleton action
  | even n = twice
  | otherwise = liftA2 (<|) action twice
  where
    twice = let half = replicateA (n `quot` 2) action in liftA2 (><) half half
replicateM = replicateA

cycleTaking :: Int -> Seq a -> Seq a
cycleTaking n xs
  | n <= 0 = xs `seq` empty
  | null xs = error "cycleTaking cannot take a positive number of elements from an empty cycle."
  | otherwise = case n `quotRem` length xs of (whole, spare) -> stimes whole xs >< take spare xs

iterateN :: Int -> (a -> a) -> a -> Seq a
iterateN n f x
  | n < 0 = error "iterateN takes a nonnegative integer argument"
  | otherwise = fromList (List.take n (iterate f x))

unfoldr :: (b -> Maybe (a, b)) -> b -> Seq a
unfoldr f = fromList . List.unfoldr f

unfoldl :: (b -> Maybe (b, a)) -> b -> Seq a
unfoldl f = go empty
  where
    go done seed = done `seq` maybe done (\(next, x) -> go (x <| done) next) (f seed)

scanl :: (b -> a -> b) -> b -> Seq a -> Seq b
scanl f start xs = start <| snd (mapAccumL (\acc x -> let next = f acc x in (next, next)) start xs)

scanr :: (a -> b -> b) -> b -> Seq a -> Seq b
scanr f end xs = snd (mapAccumR (\acc x -> let next = f x acc in (next, next)) end xs) |> end

scanl1, scanr1 :: (a -> a -> a) -> Seq a -> Seq a
scanl1 f xs = case viewl xs of
  EmptyL -> error "scanl1 takes a nonempty sequence as an argument"
  x :< rest -> scanl f x rest
scanr1 f xs = case viewr xs of
  EmptyR -> error "scanr1 takes a nonempty sequence as an argument"
  rest :> x -> scanr f x rest

tails, inits :: Seq a -> Seq (Seq a)
tails (Seq tree) = Seq (suffixes (\a later -> Leaf (Seq (cons a later))) tree) |> empty
inits (Seq tree) = empty <| Seq (prefixes (\earlier a -> Leaf (Seq (snoc earlier a))) tree)

chunksOf :: Int -> Seq a -> Seq (Seq a)
chunksOf n xs
  | null xs = empty
  | n <= 0 = error "chunksOf: A non-empty sequence can only be broken up into positively-sized chunks."
  | otherwise = fromFunction ((length xs - 1) `quot` n + 1) (\i -> take n (drop (i * n) xs))

takeWhileL, takeWhileR, dropWhileL, dropWhileR, filter :: (a -> Bool) -> Seq a -> Seq a
takeWhileL test = fst . spanl test
takeWhileR test = fst . spanr test
dropWhileL test = snd . spanl test
dropWhileR test = snd . spanr test
filter keep = fromList . List.filter keep . toList

spanl, spanr, breakl, breakr, partition :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
spanl test = breakl (not . test)
spanr test = breakr (not . test)
breakl test xs = maybe (xs, empty) (`splitAt` xs) (findIndexL test xs)
breakr test xs = case findIndexR test xs of
  Nothing -> (xs, empty)
  Just i -> case splitAt (i + 1) xs of (front, back) -> (back, front)
partition test = go empty empty . toList
  where
    go yes no [] = (yes, no)
    go yes no (x : rest) = if test x then (go $! yes |> x) no rest else (go yes $! no |> x) rest

sort, unstableSort :: Ord a => Seq a -> Seq a
sort = sortBy compare
unstableSort = sort

sortBy, unstableSortBy :: (a -> a -> Ordering) -> Seq a -> Seq a
sortBy order = fromList . List.sortBy order . toList
unstableSortBy = sortBy

sortOn, unstableSortOn :: Ord b => (a -> b) -> Seq a -> Seq a
sortOn key = fmap snd . sortBy (\(a, _) (b, _) -> compare a b) . fmap (\x -> (key x, x))
unstableSortOn = sortOn

within :: Int -> Tree a -> Bool
within i tree = 0 <= i && i < size tree

lookup :: Int -> Seq a -> Maybe a
lookup i (Seq tree) = if within i tree then at Just i tree else Nothing

(!?) :: Seq a -> Int -> Maybe a
xs !? i = lookup i xs

index :: Seq a -> Int -> a
index (Seq tree) i
  | within i tree = at id i tree
  | otherwise = error ("index out of bounds in call to: Data.Sequence.index " ++ show i)

adjust, adjust' :: (a -> a) -> Int -> Seq a -> Seq a
adjust f = replace (\x -> Leaf (f x))
adjust' f = replace (\x -> Leaf $! f x)

update :: Int -> a -> Seq a -> Seq a
update i x = replace (\_ -> Leaf x) i

replace :: (a -> Node a) -> Int -> Seq a -> Seq a
replace change i (Seq tree) = Seq (if within i tree then adjustAt change i tree else tree)

take, drop, deleteAt :: Int -> Seq a -> Seq a
take n xs = case splitAt n xs of (front, _) -> front
drop n xs = case splitAt n xs of (_, back) -> back
deleteAt i (Seq tree)
  | within i tree = case splitAround i tree of (front, _, back) -> Seq (append front back)
  | otherwise = Seq tree

insertAt :: Int -> a -> Seq a -> Seq a
insertAt i x xs = case splitAt i xs of (front, back) -> front >< x <| back

splitAt :: Int -> Seq a -> (Seq a, Seq a)
splitAt n xs@(Seq tree)
  | n <= 0 = (empty, xs)
  | n >= size tree = (xs, empty)
  | otherwise = case splitAround n tree of (front, a, back) -> (Seq front, Seq (cons a back))

elemIndexL, elemIndexR :: Eq a => a -> Seq a -> Maybe Int
elemIndexL x = findIndexL (x ==)
elemIndexR x = findIndexR (x ==)

elemIndicesL, elemIndicesR :: Eq a => a -> Seq a -> [Int]
elemIndicesL x = findIndicesL (x ==)
elemIndicesR x = findIndicesR (x ==)

findIndexL, findIndexR :: (a -> Bool) -> Seq a -> Maybe Int
findIndexL test = listToMaybe . findIndicesL test
findIndexR test = listToMaybe . findIndicesR test

findIndicesL, findIndicesR :: (a -> Bool) -> Seq a -> [Int]
findIndicesL test = List.findIndices test . toList
findIndicesR test xs = map (length xs - 1 -) (List.findIndices test (foldl (flip (:)) [] xs))

foldMapWithIndex :: Monoid m => (Int -> a -> m) -> Seq a -> m
foldMapWithIndex f = fold . mapWithIndex f

foldlWithIndex :: (b -> Int -> a -> b) -> b -> Seq a -> b
foldlWithIndex f start xs = foldl (\earlier x i -> i `seq` f (earlier (i - 1)) i x) (const start) xs (length xs - 1)

foldrWithIndex :: (Int -> a -> b -> b) -> b -> Seq a -> b
foldrWithIndex f end xs = foldr (\x later i -> i `seq` f i x (later (i + 1))) (const end) xs 0

mapWithIndex :: (Int -> a -> b) -> Seq a -> Seq b
mapWithIndex f (Seq tree) = Seq (mapFrom f 0 tree)

traverseWithIndex :: Applicative f => (Int -> a -> f b) -> Seq a -> f (Seq b)
traverseWithIndex f = sequenceA . mapWithIndex f

reverse :: Seq a -> Seq a
reverse (Seq tree) = Seq (mirror tree)

intersperse :: a -> Seq a -> Seq a
intersperse between = fromList . List.intersperse between . toList

zip :: Seq a -> Seq b -> Seq (a, b)
zip = zipWith (,)

zip3 :: Seq a -> Seq b -> Seq c -> Seq (a, b, c)
zip3 = zipWith3 (,,)

zip4 :: Seq a -> Seq b -> Seq c -> Seq d -> Seq (a, b, c, d)
zip4 = zipWith4 (,,,)

zipWith :: (a -> b -> c) -> Seq a -> Seq b -> Seq c
zipWith = mzipWith

zipWith3 :: (a -> b -> c -> d) -> Seq a -> Seq b -> Seq c -> Seq d
zipWith3 f as bs cs = fromList (List.zipWith3 f (toList as) (toList bs) (toList cs))

zipWith4 :: (a -> b -> c -> d -> e) -> Seq a -> Seq b -> Seq c -> Seq d -> Seq e
zipWith4 f as bs cs ds = fromList (List.zipWith4 f (toList as) (toList bs) (toList cs) (toList ds))

unzip :: Seq (a, b) -> (Seq a, Seq b)
unzip = munzip

unzipWith :: (a -> (b, c)) -> Seq a -> (Seq b, Seq c)
unzipWith f = unzip . fmap f
