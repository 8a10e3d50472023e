module Data.IntMap.Lazy
  ( module Base.IntMap, singleton, fromSet, fromList, fromListWith, fromListWithKey
  , fromAscList, fromAscListWith, fromAscListWithKey, fromDistinctAscList
  , insert, insertWith, insertWithKey, insertLookupWithKey
  , adjust, adjustWithKey, update, updateWithKey, updateLookupWithKey, alter, alterF
  , updateMin, updateMax, updateMinWithKey, updateMaxWithKey
  , unionWith, unionWithKey, unionsWith, differenceWith, differenceWithKey
  , intersectionWith, intersectionWithKey, mergeWithKey
  , map, mapWithKey, traverseWithKey, traverseMaybeWithKey, mapAccum, mapAccumWithKey, mapAccumRWithKey
  , mapKeysWith, mapMaybe, mapMaybeWithKey, mapEither, mapEitherWithKey
  ) where

import Base.Accumulate
import Base.IntMap
import Base.Patricia
import qualified Data.Foldable as Foldable
import Prelude hiding (filter, foldl, foldr, lookup, map, null)

singleton :: Key -> a -> IntMap a
singleton = Tip

fromSet :: (Key -> a) -> IntSet -> IntMap a
fromSet f (IntSet m) = mapWithKey (\key _ -> f key) m

fromList, fromAscList, fromDistinctAscList :: [(Key, a)] -> IntMap a
fromList = Foldable.foldl' (\m (key, x) -> insert key x m) Nil
fromAscList = fromAscListWith const
fromDistinctAscList = fromSorted

fromListWith, fromAscListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWith f = fromListWithKey (const f)
fromAscListWith f = fromAscListWithKey (const f)

fromListWithKey, fromAscListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWithKey f = Foldable.foldl' (\m (key, x) -> insertWith (f key) key x m) Nil
fromAscListWithKey f = fromSorted . combineRuns
  where
    combineRuns ((j, old) : (k, new) : rest) | j == k = combineRuns ((k, f k new old) : rest)
    combineRuns (first : rest) = first : combineRuns rest
    combineRuns [] = []

insertWith :: (a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWith f key x = alter (maybe (Just x) (\old -> Just (f x old))) key

insertWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWithKey f key = insertWith (f key) key

insertLookupWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> (Maybe a, IntMap a)
insertLookupWithKey f key x m = (lookup key m, insertWithKey f key x m)

adjust :: (a -> a) -> Key -> IntMap a -> IntMap a
adjust f = alter (fmap f)

adjustWithKey :: (Key -> a -> a) -> Key -> IntMap a -> IntMap a
adjustWithKey f key = adjust (f key) key

update :: (a -> Maybe a) -> Key -> IntMap a -> IntMap a
update f = alter (>>= f)

updateWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> IntMap a
updateWithKey f key = update (f key) key

-- | Unlike that of Data.Map, it gives the old value.
updateLookupWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> (Maybe a, IntMap a)
updateLookupWithKey f key m = (lookup key m, updateWithKey f key m)

alterF :: Functor f => (Maybe a -> f (Maybe a)) -> Key -> IntMap a -> f (IntMap a)
alterF f key m = fmap (\new -> alter (const new) key m) (f (lookup key m))

updateMin, updateMax :: (a -> Maybe a) -> IntMap a -> IntMap a
updateMin f = updateMinWithKey (const f)
updateMax f = updateMaxWithKey (const f)

updateMinWithKey, updateMaxWithKey :: (Key -> a -> Maybe a) -> IntMap a -> IntMap a
updateMinWithKey f m = maybe (error "updateMinWithKey Nil") (\(key, _) -> updateWithKey f key m) (lookupMin m)
updateMaxWithKey f m = maybe (error "updateMaxWithKey Nil") (\(key, _) -> updateWithKey f key m) (lookupMax m)

unionWith :: (a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWith f = unionWithKey (const f)

unionWithKey :: (Key -> a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWithKey f = merged (\key x y -> Just (f key x y)) id id

unionsWith :: Foldable f => (a -> a -> a) -> f (IntMap a) -> IntMap a
unionsWith f = Foldable.foldl' (unionWith f) Nil

differenceWith :: (a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWith f = differenceWithKey (const f)

differenceWithKey :: (Key -> a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWithKey f = merged f id (const Nil)

intersectionWith :: (a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWith f = intersectionWithKey (const f)

intersectionWithKey :: (Key -> a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWithKey f = merged (\key x y -> Just (f key x y)) (const Nil) (const Nil)

mergeWithKey ::
  (Key -> a -> b -> Maybe c) -> (IntMap a -> IntMap c) -> (IntMap b -> IntMap c) -> IntMap a -> IntMap b -> IntMap c
mergeWithKey = merged

map :: (a -> b) -> IntMap a -> IntMap b
map = fmap

mapWithKey :: (Key -> a -> b) -> IntMap a -> IntMap b
mapWithKey _ Nil = Nil
mapWithKey f (Tip key x) = Tip key (f key x)
mapWithKey f (Bin middle reach left right) = Bin middle reach (mapWithKey f left) (mapWithKey f right)

traverseWithKey :: Applicative f => (Key -> a -> f b) -> IntMap a -> f (IntMap b)
traverseWithKey f = sequenceA . mapWithKey f

traverseMaybeWithKey :: Applicative f => (Key -> a -> f (Maybe b)) -> IntMap a -> f (IntMap b)
traverseMaybeWithKey f = fmap (mapMaybe id) . traverseWithKey f

mapAccum :: (s -> a -> (s, b)) -> s -> IntMap a -> (s, IntMap b)
mapAccum = mapAccumL

mapAccumWithKey, mapAccumRWithKey :: (s -> Key -> a -> (s, b)) -> s -> IntMap a -> (s, IntMap b)
mapAccumWithKey f start = mapAccumL (uncurry . f) start . mapWithKey (,)
mapAccumRWithKey f start = mapAccumR (uncurry . f) start . mapWithKey (,)

mapKeysWith :: (a -> a -> a) -> (Key -> Key) -> IntMap a -> IntMap a
mapKeysWith combine f m = fromListWith combine [(f key, x) | (key, x) <- assocs m]

mapMaybe :: (a -> Maybe b) -> IntMap a -> IntMap b
mapMaybe f = mapMaybeWithKey (const f)

mapEither :: (a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEither f = mapEitherWithKey (const f)

mapEitherWithKey :: (Key -> a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEitherWithKey f m = (mapMaybe (either Just (const Nothing)) sorted, mapMaybe (either (const Nothing) Just) sorted)
  where
    sorted = mapWithKey f m
