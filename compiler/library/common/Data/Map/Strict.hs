-- | The same maps, by functions that evaluate each value as they put it in.
module Data.Map.Strict (module Data.Map.Strict, module Base.Map, keysSet, restrictKeys, withoutKeys) where

import Base.Map
import Base.Set (Set)
import Base.Settled
import qualified Data.Foldable as Foldable
import Data.Map.Lazy (keysSet, restrictKeys, withoutKeys)
import qualified Data.Map.Lazy as Lazy
import Prelude hiding (drop, filter, foldl, foldr, lookup, map, null, splitAt, take)

singleton :: k -> a -> Map k a
singleton key x = x `seq` Lazy.singleton key x

fromSet :: (k -> a) -> Set k -> Map k a
fromSet f = settled . Lazy.fromSet f

fromList :: Ord k => [(k, a)] -> Map k a
fromList = Lazy.fromList . Foldable.foldr (\pair@(_, x) rest -> x `seq` pair : rest) []

fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWith f = fromListWithKey (const f)

fromListWithKey :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey f = Foldable.foldl' (\m (key, x) -> insertWith (f key) key x m) empty

fromAscList, fromDescList :: Eq k => [(k, a)] -> Map k a
fromAscList = settled . Lazy.fromAscList
fromDescList = settled . Lazy.fromDescList

fromAscListWith, fromDescListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWith f = settled . Lazy.fromAscListWith f
fromDescListWith f = settled . Lazy.fromDescListWith f

fromAscListWithKey, fromDescListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWithKey f = settled . Lazy.fromAscListWithKey f
fromDescListWithKey f = settled . Lazy.fromDescListWithKey f

fromDistinctAscList, fromDistinctDescList :: [(k, a)] -> Map k a
fromDistinctAscList = settled . Lazy.fromDistinctAscList
fromDistinctDescList = settled . Lazy.fromDistinctDescList

insert :: Ord k => k -> a -> Map k a -> Map k a
insert key x m = x `seq` Lazy.insert key x m

insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith f key x = Lazy.alter (\old -> Just $! maybe x (f x) old) key

insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey f key = insertWith (f key) key

insertLookupWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey f key x m = (,) (lookup key m) $! insertWithKey f key x m

adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust f = alter (fmap f)

adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
adjustWithKey f key = adjust (f key) key

update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
update f = alter (>>= f)

updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
updateWithKey f key = update (f key) key

updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateLookupWithKey f = Lazy.updateLookupWithKey (\key -> settled . f key)

alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter f = Lazy.alter (settled . f)

alterF :: (Ord k, Functor f) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
alterF f = Lazy.alterF (fmap settled . f)

updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateAt f = Lazy.updateAt (\key -> settled . f key)

updateMin, updateMax :: (a -> Maybe a) -> Map k a -> Map k a
updateMin f = updateMinWithKey (const f)
updateMax f = updateMaxWithKey (const f)

updateMinWithKey, updateMaxWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateMinWithKey f = Lazy.updateMinWithKey (\key -> settled . f key)
updateMaxWithKey f = Lazy.updateMaxWithKey (\key -> settled . f key)

unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWith f = unionWithKey (const f)

unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey f = Lazy.mergeWithKey (\key x y -> Just $! f key x y) id id

unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
unionsWith f = Foldable.foldl' (unionWith f) empty

differenceWith :: Ord k => (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWith f = differenceWithKey (const f)

differenceWithKey :: Ord k => (k -> a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWithKey f = Lazy.differenceWithKey (\key x -> settled . f key x)

intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWith f = intersectionWithKey (const f)

intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey f one = settled . Lazy.intersectionWithKey f one

-- | As in GHC's library, this alone leaves its values unevaluated.
mergeWithKey ::
  Ord k => (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c) -> Map k a -> Map k b -> Map k c
mergeWithKey = Lazy.mergeWithKey

map :: (a -> b) -> Map k a -> Map k b
map f = settled . fmap f

mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey f = settled . Lazy.mapWithKey f

traverseWithKey :: Applicative f => (k -> a -> f b) -> Map k a -> f (Map k b)
traverseWithKey f = fmap settled . Lazy.traverseWithKey f

traverseMaybeWithKey :: Applicative f => (k -> a -> f (Maybe b)) -> Map k a -> f (Map k b)
traverseMaybeWithKey f = fmap settled . Lazy.traverseMaybeWithKey f

mapAccum :: (s -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccum f start = fmap settled . Lazy.mapAccum f start

mapAccumWithKey, mapAccumRWithKey :: (s -> k -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccumWithKey f start = fmap settled . Lazy.mapAccumWithKey f start
mapAccumRWithKey f start = fmap settled . Lazy.mapAccumRWithKey f start

mapKeys :: Ord k => (j -> k) -> Map j a -> Map k a
mapKeys = Lazy.mapKeys

mapKeysWith :: Ord k => (a -> a -> a) -> (j -> k) -> Map j a -> Map k a
mapKeysWith combine f m = fromListWith combine [(f key, x) | (key, x) <- assocs m]

mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybe f = settled . Lazy.mapMaybe f

mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey f = settled . Lazy.mapMaybeWithKey f

mapEither :: (a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEither f = mapEitherWithKey (const f)

mapEitherWithKey :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEitherWithKey f m = case Lazy.mapEitherWithKey f m of (lefts, rights) -> (settled lefts, settled rights)
