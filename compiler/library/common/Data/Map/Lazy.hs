module Data.Map.Lazy
  ( module Base.Map, keysSet, restrictKeys, withoutKeys
  , singleton, fromSet, fromList, fromListWith, fromListWithKey
  , fromAscList, fromAscListWith, fromAscListWithKey, fromDistinctAscList
  , fromDescList, fromDescListWith, fromDescListWithKey, fromDistinctDescList
  , insert, insertWith, insertWithKey, insertLookupWithKey
  , adjust, adjustWithKey, update, updateWithKey, updateLookupWithKey, alter, alterF
  , updateAt, updateMin, updateMax, updateMinWithKey, updateMaxWithKey
  , unionWith, unionWithKey, unionsWith, differenceWith, differenceWithKey
  , intersectionWith, intersectionWithKey, mergeWithKey
  , map, mapWithKey, traverseWithKey, traverseMaybeWithKey, mapAccum, mapAccumWithKey, mapAccumRWithKey
  , mapKeys, mapKeysWith, mapMaybe, mapMaybeWithKey, mapEither, mapEitherWithKey
  ) where

import Base.Accumulate
import Base.Balanced
import Base.Map
import Base.Set
import qualified Data.Foldable as Foldable
import Prelude hiding (drop, filter, foldl, foldr, lookup, map, null, splitAt, take)

keysSet :: Map k a -> Set k
keysSet m = Set (() <$ m)

restrictKeys, withoutKeys :: Ord k => Map k a -> Set k -> Map k a
restrictKeys m (Set wanted) = intersection m wanted
withoutKeys m (Set unwanted) = difference m unwanted

singleton :: k -> a -> Map k a
singleton = leaf

fromSet :: (k -> a) -> Set k -> Map k a
fromSet f (Set m) = mapWithKey (\key _ -> f key) m

-- | Takes linear time for as long as the keys rise.
fromList :: Ord k => [(k, a)] -> Map k a
fromList = rising []
  where
    rising seen (pair@(key, _) : rest@((next, _) : _)) | key < next = rising (pair : seen) rest
    rising seen rest = Foldable.foldl' (\m (key, x) -> insert key x m) (fromDistinctDescList seen) rest

fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWith f = fromListWithKey (const f)

fromListWithKey :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey f = Foldable.foldl' (\m (key, x) -> insertWith (f key) key x m) Tip

fromAscList, fromDescList :: Eq k => [(k, a)] -> Map k a
fromAscList = fromAscListWith const
fromDescList = fromDescListWith const

fromAscListWith, fromDescListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWith f = fromAscListWithKey (const f)
fromDescListWith f = fromDescListWithKey (const f)

fromAscListWithKey, fromDescListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWithKey f = fromDistinctAscList . combineRuns f
fromDescListWithKey f = fromDistinctDescList . combineRuns f

combineRuns :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> [(k, a)]
combineRuns f ((j, old) : (k, new) : rest) | j == k = combineRuns f ((k, f k new old) : rest)
combineRuns f (first : rest) = first : combineRuns f rest
combineRuns _ [] = []

fromDistinctAscList, fromDistinctDescList :: [(k, a)] -> Map k a
fromDistinctAscList = fromSorted
fromDistinctDescList = fromSorted . reverse

insert :: Ord k => k -> a -> Map k a -> Map k a
insert new x Tip = leaf new x
insert new x (Bin n key y left right) = case compare new key of
  LT -> balance key y (insert new x left) right
  EQ -> Bin n new x left right
  GT -> balance key y left (insert new x right)

insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith f key x = alter (maybe (Just x) (\old -> Just (f x old))) key

insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey f key = insertWith (f key) key

insertLookupWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey f key x m = (lookup key m, insertWithKey f key x m)

adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust f = alter (fmap f)

adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
adjustWithKey f key = adjust (f key) key

update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
update f = alter (>>= f)

updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
updateWithKey f key = update (f key) key

-- | Gives the new value, or the old one if that is deleted.
updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateLookupWithKey f key m = case lookup key m of
  Nothing -> (Nothing, m)
  Just old -> let new = f key old in (maybe (Just old) Just new, alter (const new) key m)

alterF :: (Ord k, Functor f) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
alterF f key m = fmap (\new -> alter (const new) key m) (f (lookup key m))

updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateAt _ _ Tip = error "Map.updateAt: index out of range"
updateAt f i (Bin _ key x left right) = case compare i (size left) of
  LT -> balance key x (updateAt f i left) right
  EQ -> linkMaybe key (f key x) left right
  GT -> balance key x left (updateAt f (i - size left - 1) right)

updateMin, updateMax :: (a -> Maybe a) -> Map k a -> Map k a
updateMin f = updateMinWithKey (const f)
updateMax f = updateMaxWithKey (const f)

updateMinWithKey, updateMaxWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateMinWithKey f m = if null m then m else updateAt f 0 m
updateMaxWithKey f m = if null m then m else updateAt f (size m - 1) m

unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWith f = unionWithKey (const f)

unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey f = merged (\key x y -> Just (f key x y)) id id

unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
unionsWith f = Foldable.foldl' (unionWith f) Tip

differenceWith :: Ord k => (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWith f = differenceWithKey (const f)

differenceWithKey :: Ord k => (k -> a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWithKey f = merged f id (const Tip)

intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWith f = intersectionWithKey (const f)

intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey f = merged (\key x y -> Just (f key x y)) (const Tip) (const Tip)

mergeWithKey ::
  Ord k => (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c) -> Map k a -> Map k b -> Map k c
mergeWithKey = merged

map :: (a -> b) -> Map k a -> Map k b
map = fmap

mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey _ Tip = Tip
mapWithKey f (Bin _ key x left right) = node key (f key x) (mapWithKey f left) (mapWithKey f right)

traverseWithKey :: Applicative f => (k -> a -> f b) -> Map k a -> f (Map k b)
traverseWithKey f = sequenceA . mapWithKey f

traverseMaybeWithKey :: Applicative f => (k -> a -> f (Maybe b)) -> Map k a -> f (Map k b)
traverseMaybeWithKey f = fmap (mapMaybe id) . traverseWithKey f

mapAccum :: (s -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccum = mapAccumL

mapAccumWithKey, mapAccumRWithKey :: (s -> k -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccumWithKey f start = mapAccumL (uncurry . f) start . mapWithKey (,)
mapAccumRWithKey f start = mapAccumR (uncurry . f) start . mapWithKey (,)

mapKeys :: Ord k => (j -> k) -> Map j a -> Map k a
mapKeys f m = fromList [(f key, x) | (key, x) <- assocs m]

mapKeysWith :: Ord k => (a -> a -> a) -> (j -> k) -> Map j a -> Map k a
mapKeysWith combine f m = fromListWith combine [(f key, x) | (key, x) <- assocs m]

mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybe f = mapMaybeWithKey (const f)

mapEither :: (a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEither f = mapEitherWithKey (const f)

mapEitherWithKey :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEitherWithKey f m = (mapMaybe (either Just (const Nothing)) sorted, mapMaybe (either (const Nothing) Just) sorted)
  where
    sorted = mapWithKey f m
