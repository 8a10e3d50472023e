{-# LANGUAGE FlexibleContexts #-}

-- | Folding and searching any vector.
module Base.Vector.Fold
  ( foldl, foldl', foldr, foldr', ifoldl, ifoldl', ifoldr, ifoldr', foldl1, foldl1', foldr1, foldr1', foldMap, foldMap'
  , all, any, and, or, sum, product, maximum, maximumBy, minimum, minimumBy, maxIndex, maxIndexBy, minIndex, minIndexBy
  , elem, notElem, find, findIndex, findIndexR, elemIndex, takeWhile, dropWhile, span, break, eqBy, cmpBy
  , foldM, foldM', foldM_, foldM'_, ifoldM, ifoldM', ifoldM_, ifoldM'_, fold1M, fold1M', fold1M_, fold1M'_
  , mapM_, imapM_, forM_, iforM_, sequence_
  ) where

import Base.Packed (anyWorld)
import Base.Types
import Base.Vector
import Base.Vector.Access (splitAt, unsafeInit, unsafeLast, unsafeTail)
import Prelude hiding
  ( all, and, any, break, dropWhile, elem, foldMap, foldl, foldl1, foldr, foldr1, mapM_, maximum, minimum, notElem, or
  , product, sequence_, span, splitAt, sum, takeWhile )

foldl, foldl' :: Vector v b => (a -> b -> a) -> a -> v b -> a
foldl f = ifoldl (\total _ -> f total)
foldl' f z v = from z 0 (size v)
  where
    from total i n
      | total `seq` i == n = total
      | otherwise = case get v i anyWorld of Result _ x -> from (f total x) (i + 1) n

ifoldl, ifoldl' :: Vector v b => (a -> Int -> b -> a) -> a -> v b -> a
ifoldl f z v = down (size v)
  where
    down i = if i == 0 then z else let j = i - 1 in element v j (f (down j) j)
ifoldl' f z v = from z 0 (size v)
  where
    from total i n
      | total `seq` i == n = total
      | otherwise = case get v i anyWorld of Result _ x -> from (f total i x) (i + 1) n

foldr, foldr' :: Vector v a => (a -> b -> b) -> b -> v a -> b
foldr f z v = from 0 (size v)
  where
    from i n = if i == n then z else case get v i anyWorld of Result _ x -> f x (from (i + 1) n)
foldr' f = ifoldr' (const f)

ifoldr, ifoldr' :: Vector v a => (Int -> a -> b -> b) -> b -> v a -> b
ifoldr f z v = from 0 (size v)
  where
    from i n = if i == n then z else case get v i anyWorld of Result _ x -> f i x (from (i + 1) n)
ifoldr' f z v = down z (size v)
  where
    down total i
      | total `seq` i == 0 = total
      | otherwise = let j = i - 1 in case get v j anyWorld of Result _ x -> down (f j x total) j

-- | Gives a fold its first element and the others.
fromFirst :: Vector v a => String -> (a -> v a -> b) -> v a -> b
fromFirst name fold v = if size v == 0 then failure name "empty stream" else element v 0 (\x -> fold x (unsafeTail v))

foldl1, foldl1', foldr1, foldr1' :: Vector v a => (a -> a -> a) -> v a -> a
foldl1 f = fromFirst "foldl1" (foldl f)
foldl1' f = fromFirst "foldl1'" (foldl' f)
foldr1 f v = if size v == 0 then failure "foldr1" "empty stream" else foldr f (unsafeLast v) (unsafeInit v)
foldr1' f v = if size v == 0 then failure "foldr1'" "empty stream" else foldr' f (unsafeLast v) (unsafeInit v)

foldMap, foldMap' :: (Monoid m, Vector v a) => (a -> m) -> v a -> m
foldMap f = foldr (mappend . f) mempty
foldMap' f = foldl' (\total x -> total `mappend` f x) mempty

-- | The index of the first element that satisfies a test, or the length.
search :: Vector v a => (a -> Bool) -> v a -> Int
search test v = from 0 (size v)
  where
    from i n = if i == n then i else if test (at v i) then i else from (i + 1) n

all, any :: Vector v a => (a -> Bool) -> v a -> Bool
all test v = search (not . test) v == size v
any test v = search test v < size v

and, or :: Vector v Bool => v Bool -> Bool
and = all id
or = any id

sum, product :: (Vector v a, Num a) => v a -> a
sum = foldl' (+) 0
product = foldl' (*) 1

maximum, minimum :: (Vector v a, Ord a) => v a -> a
maximum = fromFirst "maximum" (foldl' max)
minimum = fromFirst "minimum" (foldl' min)

maximumBy, minimumBy :: Vector v a => (a -> a -> Ordering) -> v a -> a
maximumBy order v = at v (maxIndexBy order v)
minimumBy order v = at v (minIndexBy order v)

maxIndex, minIndex :: (Vector v a, Ord a) => v a -> Int
maxIndex = maxIndexBy compare
minIndex = minIndexBy compare

maxIndexBy, minIndexBy :: Vector v a => (a -> a -> Ordering) -> v a -> Int
maxIndexBy = bestIndex "maxIndex" LT
minIndexBy = bestIndex "minIndex" GT

-- | The best so far gives way to a later element when it compares with that in this way.
bestIndex :: Vector v a => String -> Ordering -> (a -> a -> Ordering) -> v a -> Int
bestIndex name worse order v = if size v == 0 then failure name "empty stream" else from 0 1 (size v)
  where
    from best i n
      | i == n = best
      | order (at v best) (at v i) == worse = from i (i + 1) n
      | otherwise = from best (i + 1) n

elem, notElem :: (Vector v a, Eq a) => a -> v a -> Bool
elem x = any (x ==)
notElem x v = not (elem x v)

find :: Vector v a => (a -> Bool) -> v a -> Maybe a
find test v = findIndex test v >>= \i -> element v i Just

findIndex, findIndexR :: Vector v a => (a -> Bool) -> v a -> Maybe Int
findIndex test v = let i = search test v in if i < size v then Just i else Nothing
findIndexR test = ifoldl (\earlier i x -> if test x then Just i else earlier) Nothing

elemIndex :: (Vector v a, Eq a) => a -> v a -> Maybe Int
elemIndex x = findIndex (x ==)

takeWhile, dropWhile :: Vector v a => (a -> Bool) -> v a -> v a
takeWhile test v = fst (span test v)
dropWhile test v = snd (span test v)

span, break :: Vector v a => (a -> Bool) -> v a -> (v a, v a)
span test = break (not . test)
break test v = splitAt (search test v) v

eqBy :: (Vector v a, Vector v b) => (a -> b -> Bool) -> v a -> v b -> Bool
eqBy same a b = size a == size b && cmpBy (\x y -> if same x y then EQ else LT) a b == EQ

cmpBy :: (Vector v a, Vector v b) => (a -> b -> Ordering) -> v a -> v b -> Ordering
cmpBy order a b = from 0 (min (size a) (size b))
  where
    from i n
      | i == n = compare (size a) (size b)
      | otherwise = case order (at a i) (at b i) of { EQ -> from (i + 1) n; verdict -> verdict }

ifoldM, ifoldM' :: (Monad m, Vector v b) => (a -> Int -> b -> m a) -> a -> v b -> m a
ifoldM f z v = from 0 z
  where
    from i total = if i == size v then return total else element v i (f total i) >>= from (i + 1)
ifoldM' f z v = from 0 z
  where
    from i total = total `seq` if i == size v then return total else element v i (f total i) >>= from (i + 1)

foldM, foldM' :: (Monad m, Vector v b) => (a -> b -> m a) -> a -> v b -> m a
foldM f = ifoldM (\total _ -> f total)
foldM' f = ifoldM' (\total _ -> f total)

ifoldM_, ifoldM'_ :: (Monad m, Vector v b) => (a -> Int -> b -> m a) -> a -> v b -> m ()
ifoldM_ f z v = ifoldM f z v >> return ()
ifoldM'_ f z v = ifoldM' f z v >> return ()

foldM_, foldM'_ :: (Monad m, Vector v b) => (a -> b -> m a) -> a -> v b -> m ()
foldM_ f z v = foldM f z v >> return ()
foldM'_ f z v = foldM' f z v >> return ()

fold1M, fold1M' :: (Monad m, Vector v a) => (a -> a -> m a) -> v a -> m a
fold1M f = fromFirst "fold1M" (foldM f)
fold1M' f = fromFirst "fold1M'" (foldM' f)

fold1M_, fold1M'_ :: (Monad m, Vector v a) => (a -> a -> m a) -> v a -> m ()
fold1M_ f v = fold1M f v >> return ()
fold1M'_ f v = fold1M' f v >> return ()

mapM_ :: (Monad m, Vector v a) => (a -> m b) -> v a -> m ()
mapM_ f = foldr (\x later -> f x >> later) (return ())

imapM_ :: (Monad m, Vector v a) => (Int -> a -> m b) -> v a -> m ()
imapM_ f = ifoldr (\i x later -> f i x >> later) (return ())

forM_ :: (Monad m, Vector v a) => v a -> (a -> m b) -> m ()
forM_ v f = mapM_ f v

iforM_ :: (Monad m, Vector v a) => v a -> (Int -> a -> m b) -> m ()
iforM_ v f = imapM_ f v

sequence_ :: (Monad m, Vector v (m a)) => v (m a) -> m ()
sequence_ = mapM_ id
