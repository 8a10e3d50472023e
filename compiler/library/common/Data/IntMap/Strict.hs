-- | The same maps, by functions that evaluate each value as they put it in.
module Data.IntMap.Strict (module Data.IntMap.Strict, module Base.IntMap) where

import Base.IntMap
import Base.Patricia (IntSet)
import Base.Settled
import qualified Data.Foldable as Foldable
import qualified Data.IntMap.Lazy as Lazy
import Prelude hiding (filter, foldl, foldr, lookup, map, null)

singleton :: Key -> a -> IntMap a
singleton key x = x `seq` Lazy.singleton key x

fromSet :: (Key -> a) -> IntSet -> IntMap a
fromSet f = settled . Lazy.fromSet f

fromList :: [(Key, a)] -> IntMap a
fromList = Foldable.foldl' (\m (key, x) -> insert key x m) empty

fromListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWith f = fromListWithKey (const f)

fromListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWithKey f = Foldable.foldl' (\m (key, x) -> insertWith (f key) key x m) empty

fromAscList :: [(Key, a)] -> IntMap a
fromAscList = settled . Lazy.fromAscList

fromAscListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromAscListWith f = settled . Lazy.fromAscListWith f

fromAscListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromAscListWithKey f = settled . Lazy.fromAscListWithKey f

fromDistinctAscList :: [(Key, a)] -> IntMap a
fromDistinctAscList = settled . Lazy.fromDistinctAscList

insert :: Key -> a -> IntMap a -> IntMap a
insert key x m = x `seq` Lazy.insert key x m

insertWith :: (a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWith f key x = Lazy.alter (\old -> Just $! maybe x (f x) old) key

insertWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWithKey f key = insertWith (f key) key

insertLookupWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> (Maybe a, IntMap a)
insertLookupWithKey f key x m = (,) (lookup key m) $! insertWithKey f key x m

adjust :: (a -> a) -> Key -> IntMap a -> IntMap a
adjust f = alter (fmap f)

adjustWithKey :: (Key -> a -> a) -> Key -> IntMap a -> IntMap a
adjustWithKey f key = adjust (f key) key

update :: (a -> Maybe a) -> Key -> IntMap a -> IntMap a
update f = alter (>>= f)

updateWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> IntMap a
updateWithKey f key = update (f key) key

updateLookupWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> (Maybe a, IntMap a)
updateLookupWithKey f = Lazy.updateLookupWithKey (\key -> settled . f key)

alter :: (Maybe a -> Maybe a) -> Key -> IntMap a -> IntMap a
alter f = Lazy.alter (settled . f)

alterF :: Functor f => (Maybe a -> f (Maybe a)) -> Key -> IntMap a -> f (IntMap a)
alterF f = Lazy.alterF (fmap settled . f)

updateMin, updateMax :: (a -> Maybe a) -> IntMap a -> IntMap a
updateMin f = updateMinWithKey (const f)
updateMax f = updateMaxWithKey (const f)

updateMinWithKey, updateMaxWithKey :: (Key -> a -> Maybe a) -> IntMap a -> IntMap a
updateMinWithKey f = Lazy.updateMinWithKey (\key -> settled . f key)
updateMaxWithKey f = Lazy.updateMaxWithKey (\key -> settled . f key)

unionWith :: (a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWith f = unionWithKey (const f)

unionWithKey :: (Key -> a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWithKey f = Lazy.mergeWithKey (\key x y -> Just $! f key x y) id id

unionsWith :: Foldable f => (a -> a -> a) -> f (IntMap a) -> IntMap a
unionsWith f = Foldable.foldl' (unionWith f) empty

differenceWith :: (a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWith f = differenceWithKey (const f)

differenceWithKey :: (Key -> a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWithKey f = mergeWithKey f id (const empty)

intersectionWith :: (a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWith f = intersectionWithKey (const f)

intersectionWithKey :: (Key -> a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWithKey f one = settled . Lazy.intersectionWithKey f one

mergeWithKey ::
  (Key -> a -> b -> Maybe c) -> (IntMap a -> IntMap c) -> (IntMap b -> IntMap c) -> IntMap a -> IntMap b -> IntMap c
mergeWithKey f = Lazy.mergeWithKey (\key x -> settled . f key x)

map :: (a -> b) -> IntMap a -> IntMap b
map f = settled . fmap f

mapWithKey :: (Key -> a -> b) -> IntMap a -> IntMap b
mapWithKey f = settled . Lazy.mapWithKey f

traverseWithKey :: Applicative f => (Key -> a -> f b) -> IntMap a -> f (IntMap b)
traverseWithKey f = fmap settled . Lazy.traverseWithKey f

traverseMaybeWithKey :: Applicative f => (Key -> a -> f (Maybe b)) -> IntMap a -> f (IntMap b)
traverseMaybeWithKey f = fmap settled . Lazy.traverseMaybeWithKey f

mapAccum :: (s -> a -> (s, b)) -> s -> IntMap a -> (s, IntMap b)
mapAccum f start = fmap settled . Lazy.mapAccum f start

mapAccumWithKey, mapAccumRWithKey :: (s -> Key -> a -> (s, b)) -> s -> IntMap a -> (s, IntMap b)
mapAccumWithKey f start = fmap settled . Lazy.mapAccumWithKey f start
mapAccumRWithKey f start = fmap settled . Lazy.mapAccumRWithKey f start

mapKeysWith :: (a -> a -> a) -> (Key -> Key) -> IntMap a -> IntMap a
mapKeysWith combine f m = fromListWith combine [(f key, x) | (key, x) <- assocs m]

mapMaybe :: (a -> Maybe b) -> IntMap a -> IntMap b
mapMaybe f = settled . Lazy.mapMaybe f

mapMaybeWithKey :: (Key -> a -> Maybe b) -> IntMap a -> IntMap b
mapMaybeWithKey f = settled . Lazy.mapMaybeWithKey f

mapEither :: (a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEither f = mapEitherWithKey (const f)

mapEitherWithKey :: (Key -> a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEitherWithKey f m = case Lazy.mapEitherWithKey f m of (lefts, rights) -> (settled lefts, settled rights)
