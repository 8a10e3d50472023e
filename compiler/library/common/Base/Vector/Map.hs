{-# LANGUAGE FlexibleContexts #-}

-- | Mapping, filtering and scanning any vector.
module Base.Vector.Map
  ( map, imap, indexed, mapM, imapM, forM, iforM, sequence
  , filter, ifilter, uniq, mapMaybe, imapMaybe, filterM, mapMaybeM, imapMaybeM, findIndices, elemIndices
  , partition, unstablePartition, partitionWith
  , scanl, scanl', prescanl, prescanl', postscanl, postscanl', scanl1, scanl1', iscanl, iscanl'
  , scanr, scanr', prescanr, prescanr', postscanr, postscanr', scanr1, scanr1', iscanr, iscanr'
  ) where

import Base.Types
import Base.Vector
import Base.Vector.Access (unsafeInit, unsafeTail)
import Base.Vector.Build (generateM, reverse)
import Base.Vector.Fold (ifoldM)
import Data.Either (partitionEithers)
import qualified Data.List as List
import Prelude hiding (filter, map, mapM, reverse, scanl, scanl1, scanr, scanr1, sequence)

map :: (Vector v a, Vector v b) => (a -> b) -> v a -> v b
map f v = filled (size v) (from 0 (size v))
  where
    from i n new w
      | i == n = Result w n
      | otherwise = case get v i w of Result w1 x -> case put new i (f x) w1 of Result w2 _ -> from (i + 1) n new w2

imap :: (Vector v a, Vector v b) => (Int -> a -> b) -> v a -> v b
imap f v = filled (size v) (from 0 (size v))
  where
    from i n new w
      | i == n = Result w n
      | otherwise = case get v i w of Result w1 x -> case put new i (f i x) w1 of Result w2 _ -> from (i + 1) n new w2

indexed :: (Vector v a, Vector v (Int, a)) => v a -> v (Int, a)
indexed = imap (,)

mapM :: (Monad m, Vector v a, Vector v b) => (a -> m b) -> v a -> m (v b)
mapM f = imapM (const f)

imapM :: (Monad m, Vector v a, Vector v b) => (Int -> a -> m b) -> v a -> m (v b)
imapM f v = generateM (size v) (\i -> element v i (f i))

forM :: (Monad m, Vector v a, Vector v b) => v a -> (a -> m b) -> m (v b)
forM v f = mapM f v

iforM :: (Monad m, Vector v a, Vector v b) => v a -> (Int -> a -> m b) -> m (v b)
iforM v f = imapM f v

sequence :: (Monad m, Vector v a, Vector v (m a)) => v (m a) -> m (v a)
sequence = mapM id

filter :: Vector v a => (a -> Bool) -> v a -> v a
filter test = imapMaybe (\_ x -> if test x then Just x else Nothing)

ifilter :: Vector v a => (Int -> a -> Bool) -> v a -> v a
ifilter test = imapMaybe (\i x -> if test i x then Just x else Nothing)

uniq :: (Vector v a, Eq a) => v a -> v a
uniq v = fromElements (size v) [x | x : _ <- List.group (elements v)]

mapMaybe :: (Vector v a, Vector v b) => (a -> Maybe b) -> v a -> v b
mapMaybe f = imapMaybe (const f)

imapMaybe :: (Vector v a, Vector v b) => (Int -> a -> Maybe b) -> v a -> v b
imapMaybe f v = filled (size v) (from 0 0)
  where
    from i kept new w
      | i == size v = Result w kept
      | otherwise = case get v i w of
          Result w1 x -> case f i x of
            Just y -> case put new kept y w1 of Result w2 _ -> from (i + 1) (kept + 1) new w2
            Nothing -> from (i + 1) kept new w1

filterM :: (Monad m, Vector v a) => (a -> m Bool) -> v a -> m (v a)
filterM test = mapMaybeM (\x -> test x >>= \keep -> return (if keep then Just x else Nothing))

mapMaybeM :: (Monad m, Vector v a, Vector v b) => (a -> m (Maybe b)) -> v a -> m (v b)
mapMaybeM f = imapMaybeM (const f)

imapMaybeM :: (Monad m, Vector v a, Vector v b) => (Int -> a -> m (Maybe b)) -> v a -> m (v b)
imapMaybeM f v = ifoldM keep [] v >>= \seen -> return (exactly (List.reverse seen))
  where
    keep seen i x = f i x >>= maybe (return seen) (\y -> return (y : seen))

exactly :: Vector v a => [a] -> v a
exactly list = fromElements (length list) list

findIndices :: (Vector v a, Vector v Int) => (a -> Bool) -> v a -> v Int
findIndices test = imapMaybe (\i x -> if test x then Just i else Nothing)

elemIndices :: (Vector v a, Vector v Int, Eq a) => a -> v a -> v Int
elemIndices x = findIndices (x ==)

partition, unstablePartition :: Vector v a => (a -> Bool) -> v a -> (v a, v a)
partition test = partitionWith (\x -> if test x then Left x else Right x)
unstablePartition test v = fmap reverse (partition test v)

partitionWith :: (Vector v a, Vector v b, Vector v c) => (a -> Either b c) -> v a -> (v b, v c)
partitionWith f v = case partitionEithers (fmap f (elements v)) of (left, right) -> (exactly left, exactly right)

iscanl, iscanl' :: (Vector v a, Vector v b) => (Int -> a -> b -> a) -> a -> v b -> v a
iscanl = scanWith (\_ next -> next)
iscanl' = scanWith seq

-- | `settle` may evaluate each result before it is stored.
scanWith :: (Vector v a, Vector v b) => (a -> Bool -> Bool) -> (Int -> a -> b -> a) -> a -> v b -> v a
scanWith settle f z v = filled (size v + 1) (from 0 z)
  where
    from i total new w = case put new i total w of
      Result w1 _
        | settle total (i == size v) -> Result w1 (i + 1)
        | otherwise -> case get v i w1 of Result w2 x -> from (i + 1) (f i total x) new w2

scanl, scanl', prescanl, prescanl', postscanl, postscanl' :: (Vector v a, Vector v b) => (a -> b -> a) -> a -> v b -> v a
scanl f = iscanl (const f)
scanl' f = iscanl' (const f)
prescanl f z v = if size v == 0 then fromElements 0 [] else scanl f z (unsafeInit v)
prescanl' f z v = unsafeInit (scanl' f z v)
postscanl f z v = if size v == 0 then fromElements 0 [] else element v 0 (\x -> scanl f (f z x) (unsafeTail v))
postscanl' f z v = unsafeTail (scanl' f z v)

scanl1, scanl1', scanr1, scanr1' :: Vector v a => (a -> a -> a) -> v a -> v a
scanl1 f v = if size v == 0 then failure "scanl1" "empty stream" else element v 0 (\x -> scanl f x (unsafeTail v))
scanl1' f v = if size v == 0 then failure "scanl1'" "empty stream" else element v 0 (\x -> scanl' f x (unsafeTail v))
scanr1 f = reverse . scanl1 (flip f) . reverse
scanr1' f = reverse . scanl1' (flip f) . reverse

scanr, scanr', prescanr, prescanr', postscanr, postscanr' :: (Vector v a, Vector v b) => (a -> b -> b) -> b -> v a -> v b
scanr f z = reverse . scanl (flip f) z . reverse
scanr' f z = reverse . scanl' (flip f) z . reverse
prescanr f z = reverse . prescanl (flip f) z . reverse
prescanr' f z = reverse . prescanl' (flip f) z . reverse
postscanr f z = reverse . postscanl (flip f) z . reverse
postscanr' f z = reverse . postscanl' (flip f) z . reverse

iscanr, iscanr' :: (Vector v a, Vector v b) => (Int -> a -> b -> b) -> b -> v a -> v b
iscanr f z v = reverse (iscanl (\i total x -> f (size v - 1 - i) x total) z (reverse v))
iscanr' f z v = reverse (iscanl' (\i total x -> f (size v - 1 - i) x total) z (reverse v))
