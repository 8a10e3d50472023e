module Data.IntSet
  ( IntSet, Key, empty, singleton, fromList, fromAscList, fromDistinctAscList, insert, delete, alterF
  , member, notMember, lookupLT, lookupLE, lookupGT, lookupGE, null, size, isSubsetOf, isProperSubsetOf, disjoint
  , union, unions, difference, (\\), intersection, filter, partition, split, splitMember, splitRoot
  , map, mapMonotonic, foldr, foldl, foldr', foldl', fold
  , findMin, findMax, deleteMin, deleteMax, deleteFindMin, deleteFindMax, minView, maxView
  , elems, toList, toAscList, toDescList
  ) where

import Base.Patricia (IntSet (..))
import Base.Types (unsafeCoerce)
import qualified Data.Foldable as Foldable
import Data.IntMap.Lazy (IntMap, Key)
import qualified Data.IntMap.Lazy as Map
import Data.Maybe (fromMaybe, isJust)
import Prelude hiding (filter, foldl, foldr, map, null)

infixl 9 \\

both :: (IntMap (), IntMap ()) -> (IntSet, IntSet)
both = unsafeCoerce

empty :: IntSet
empty = IntSet Map.empty

singleton :: Key -> IntSet
singleton x = IntSet (Map.singleton x ())

fromList, fromAscList, fromDistinctAscList :: [Key] -> IntSet
fromList = Foldable.foldl' (flip insert) empty
fromAscList list = IntSet (Map.fromAscList [(x, ()) | x <- list])
fromDistinctAscList = fromAscList

insert, delete :: Key -> IntSet -> IntSet
insert x (IntSet m) = IntSet (Map.insert x () m)
delete x (IntSet m) = IntSet (Map.delete x m)

alterF :: Functor f => (Bool -> f Bool) -> Key -> IntSet -> f IntSet
alterF f x set = fmap (\present -> (if present then insert else delete) x set) (f (member x set))

member, notMember :: Key -> IntSet -> Bool
member x (IntSet m) = Map.member x m
notMember x (IntSet m) = Map.notMember x m

lookupLT, lookupLE, lookupGT, lookupGE :: Key -> IntSet -> Maybe Key
lookupLT x (IntSet m) = fmap fst (Map.lookupLT x m)
lookupLE x (IntSet m) = fmap fst (Map.lookupLE x m)
lookupGT x (IntSet m) = fmap fst (Map.lookupGT x m)
lookupGE x (IntSet m) = fmap fst (Map.lookupGE x m)

null :: IntSet -> Bool
null (IntSet m) = Map.null m

size :: IntSet -> Int
size (IntSet m) = Map.size m

isSubsetOf, isProperSubsetOf, disjoint :: IntSet -> IntSet -> Bool
isSubsetOf (IntSet part) (IntSet whole) = Map.isSubmapOf part whole
isProperSubsetOf (IntSet part) (IntSet whole) = Map.isProperSubmapOf part whole
disjoint (IntSet one) (IntSet other) = Map.disjoint one other

union, difference, (\\), intersection :: IntSet -> IntSet -> IntSet
union = (<>)
difference (IntSet one) (IntSet other) = IntSet (Map.difference one other)
(\\) = difference
intersection (IntSet one) (IntSet other) = IntSet (Map.intersection one other)

unions :: Foldable f => f IntSet -> IntSet
unions = Foldable.foldl' union empty

filter :: (Key -> Bool) -> IntSet -> IntSet
filter keep (IntSet m) = IntSet (Map.filterWithKey (\x _ -> keep x) m)

partition :: (Key -> Bool) -> IntSet -> (IntSet, IntSet)
partition test (IntSet m) = both (Map.partitionWithKey (\x _ -> test x) m)

split :: Key -> IntSet -> (IntSet, IntSet)
split x (IntSet m) = both (Map.split x m)

splitMember :: Key -> IntSet -> (IntSet, Bool, IntSet)
splitMember x (IntSet m) = case Map.splitLookup x m of
  (below, found, above) -> (IntSet below, isJust found, IntSet above)

splitRoot :: IntSet -> [IntSet]
splitRoot (IntSet m) = fmap IntSet (Map.splitRoot m)

map, mapMonotonic :: (Key -> Key) -> IntSet -> IntSet
map f (IntSet m) = IntSet (Map.mapKeys f m)
mapMonotonic f = fromAscList . fmap f . elems

foldr, foldr', fold :: (Key -> b -> b) -> b -> IntSet -> b
foldr f end (IntSet m) = Map.foldrWithKey (\x _ rest -> f x rest) end m
foldr' f end (IntSet m) = Map.foldrWithKey' (\x _ rest -> f x rest) end m
fold = foldr

foldl, foldl' :: (b -> Key -> b) -> b -> IntSet -> b
foldl f start (IntSet m) = Map.foldlWithKey (\acc x _ -> f acc x) start m
foldl' f start (IntSet m) = Map.foldlWithKey' (\acc x _ -> f acc x) start m

minView, maxView :: IntSet -> Maybe (Key, IntSet)
minView (IntSet m) = fmap (\((x, _), rest) -> (x, IntSet rest)) (Map.minViewWithKey m)
maxView (IntSet m) = fmap (\((x, _), rest) -> (x, IntSet rest)) (Map.maxViewWithKey m)

findMin, findMax :: IntSet -> Key
findMin (IntSet m) = maybe (error "findMin: empty set has no minimal element") fst (Map.lookupMin m)
findMax (IntSet m) = maybe (error "findMax: empty set has no maximal element") fst (Map.lookupMax m)

deleteMin, deleteMax :: IntSet -> IntSet
deleteMin (IntSet m) = IntSet (Map.deleteMin m)
deleteMax (IntSet m) = IntSet (Map.deleteMax m)

deleteFindMin, deleteFindMax :: IntSet -> (Key, IntSet)
deleteFindMin = fromMaybe (error "deleteFindMin: empty set has no minimal element") . minView
deleteFindMax = fromMaybe (error "deleteFindMax: empty set has no maximal element") . maxView

elems, toList, toAscList, toDescList :: IntSet -> [Key]
elems (IntSet m) = Map.keys m
toList = elems
toAscList = elems
toDescList = foldl (flip (:)) []
