module Data.Set
  ( Set, empty, singleton, fromList, fromAscList, fromDescList, fromDistinctAscList, fromDistinctDescList, powerSet
  , insert, delete, alterF, member, notMember, lookupLT, lookupLE, lookupGT, lookupGE, null, size
  , isSubsetOf, isProperSubsetOf, disjoint, union, unions, difference, (\\), intersection
  , cartesianProduct, disjointUnion, filter, takeWhileAntitone, dropWhileAntitone, spanAntitone
  , partition, split, splitMember, splitRoot, lookupIndex, findIndex, elemAt, deleteAt, take, drop, splitAt
  , map, mapMonotonic, foldr, foldl, foldr', foldl', fold
  , lookupMin, lookupMax, findMin, findMax, deleteMin, deleteMax, deleteFindMin, deleteFindMax, minView, maxView
  , elems, toList, toAscList, toDescList, valid
  ) where

import Base.Set
import Base.Types (unsafeCoerce)
import qualified Data.Foldable as Foldable
import Data.Map.Lazy (Map)
import qualified Data.Map.Lazy as Map
import Data.Maybe (fromMaybe, isJust)
import Prelude hiding (drop, filter, foldl, foldr, map, null, splitAt, take)

infixl 9 \\

asKeys :: [a] -> [(a, ())]
asKeys list = [(x, ()) | x <- list]

both :: (Map a (), Map a ()) -> (Set a, Set a)
both = unsafeCoerce

empty :: Set a
empty = Set Map.empty

singleton :: a -> Set a
singleton x = Set (Map.singleton x ())

fromList :: Ord a => [a] -> Set a
fromList = Set . Map.fromList . asKeys

fromAscList, fromDescList :: Eq a => [a] -> Set a
fromAscList = Set . Map.fromAscList . asKeys
fromDescList = Set . Map.fromDescList . asKeys

fromDistinctAscList, fromDistinctDescList :: [a] -> Set a
fromDistinctAscList = Set . Map.fromDistinctAscList . asKeys
fromDistinctDescList = Set . Map.fromDistinctDescList . asKeys

powerSet :: Set a -> Set (Set a)
powerSet set = fromDistinctAscList (fmap fromDistinctAscList ([] : foldr startingWith [] set))
  where
    startingWith x later = [x] : fmap (x :) later ++ later

insert, delete :: Ord a => a -> Set a -> Set a
insert x (Set m) = Set (Map.insert x () m)
delete x (Set m) = Set (Map.delete x m)

alterF :: (Ord a, Functor f) => (Bool -> f Bool) -> a -> Set a -> f (Set a)
alterF f x set = fmap (\present -> (if present then insert else delete) x set) (f (member x set))

member, notMember :: Ord a => a -> Set a -> Bool
member x (Set m) = Map.member x m
notMember x (Set m) = Map.notMember x m

lookupLT, lookupLE, lookupGT, lookupGE :: Ord a => a -> Set a -> Maybe a
lookupLT x (Set m) = fmap fst (Map.lookupLT x m)
lookupLE x (Set m) = fmap fst (Map.lookupLE x m)
lookupGT x (Set m) = fmap fst (Map.lookupGT x m)
lookupGE x (Set m) = fmap fst (Map.lookupGE x m)

null :: Set a -> Bool
null (Set m) = Map.null m

size :: Set a -> Int
size (Set m) = Map.size m

isSubsetOf, isProperSubsetOf, disjoint :: Ord a => Set a -> Set a -> Bool
isSubsetOf (Set part) (Set whole) = Map.isSubmapOf part whole
isProperSubsetOf (Set part) (Set whole) = Map.isProperSubmapOf part whole
disjoint (Set one) (Set other) = Map.disjoint one other

union, difference, (\\), intersection :: Ord a => Set a -> Set a -> Set a
union = (<>)
difference (Set one) (Set other) = Set (Map.difference one other)
(\\) = difference
intersection (Set one) (Set other) = Set (Map.intersection one other)

unions :: (Foldable f, Ord a) => f (Set a) -> Set a
unions = Foldable.foldl' union empty

cartesianProduct :: Set a -> Set b -> Set (a, b)
cartesianProduct one other = fromDistinctAscList [(x, y) | x <- elems one, y <- elems other]

disjointUnion :: Set a -> Set b -> Set (Either a b)
disjointUnion one other = fromDistinctAscList (fmap Left (elems one) ++ fmap Right (elems other))

filter, takeWhileAntitone, dropWhileAntitone :: (a -> Bool) -> Set a -> Set a
filter keep (Set m) = Set (Map.filterWithKey (\x _ -> keep x) m)
takeWhileAntitone test = fst . spanAntitone test
dropWhileAntitone test = snd . spanAntitone test

spanAntitone, partition :: (a -> Bool) -> Set a -> (Set a, Set a)
spanAntitone test (Set m) = both (Map.spanAntitone test m)
partition test (Set m) = both (Map.partitionWithKey (\x _ -> test x) m)

split :: Ord a => a -> Set a -> (Set a, Set a)
split x (Set m) = both (Map.split x m)

splitMember :: Ord a => a -> Set a -> (Set a, Bool, Set a)
splitMember x (Set m) = case Map.splitLookup x m of (below, found, above) -> (Set below, isJust found, Set above)

splitRoot :: Set a -> [Set a]
splitRoot (Set m) = fmap Set (Map.splitRoot m)

lookupIndex :: Ord a => a -> Set a -> Maybe Int
lookupIndex x (Set m) = Map.lookupIndex x m

findIndex :: Ord a => a -> Set a -> Int
findIndex x = fromMaybe (error "Set.findIndex: element is not in the set") . lookupIndex x

elemAt :: Int -> Set a -> a
elemAt i (Set m) = if 0 <= i && i < Map.size m then fst (Map.elemAt i m) else error "Set.elemAt: index out of range"

deleteAt, take, drop :: Int -> Set a -> Set a
deleteAt i (Set m) = if 0 <= i && i < Map.size m then Set (Map.deleteAt i m) else error "Set.deleteAt: index out of range"
take n = fst . splitAt n
drop n = snd . splitAt n

splitAt :: Int -> Set a -> (Set a, Set a)
splitAt n (Set m) = both (Map.splitAt n m)

map :: Ord b => (a -> b) -> Set a -> Set b
map f = fromList . fmap f . elems

mapMonotonic :: (a -> b) -> Set a -> Set b
mapMonotonic f (Set m) = Set (Map.mapKeysMonotonic f m)

foldr, foldr', fold :: (a -> b -> b) -> b -> Set a -> b
foldr = Foldable.foldr
foldr' = Foldable.foldr'
fold = foldr

foldl, foldl' :: (b -> a -> b) -> b -> Set a -> b
foldl = Foldable.foldl
foldl' = Foldable.foldl'

minView, maxView :: Set a -> Maybe (a, Set a)
minView (Set m) = fmap (\((x, _), rest) -> (x, Set rest)) (Map.minViewWithKey m)
maxView (Set m) = fmap (\((x, _), rest) -> (x, Set rest)) (Map.maxViewWithKey m)

lookupMin, lookupMax :: Set a -> Maybe a
lookupMin = fmap fst . minView
lookupMax = fmap fst . maxView

findMin, findMax :: Set a -> a
findMin = fromMaybe (error "Set.findMin: empty set has no minimal element") . lookupMin
findMax = fromMaybe (error "Set.findMax: empty set has no maximal element") . lookupMax

deleteMin, deleteMax :: Set a -> Set a
deleteMin (Set m) = Set (Map.deleteMin m)
deleteMax (Set m) = Set (Map.deleteMax m)

deleteFindMin, deleteFindMax :: Set a -> (a, Set a)
deleteFindMin = fromMaybe (error "Set.deleteFindMin: can not return the minimal element of an empty set", empty) . minView
deleteFindMax = fromMaybe (error "Set.deleteFindMax: can not return the maximal element of an empty set", empty) . maxView

elems, toList, toAscList, toDescList :: Set a -> [a]
elems (Set m) = Map.keys m
toList = elems
toAscList = elems
toDescList = foldl (flip (:)) []

valid :: Ord a => Set a -> Bool
valid (Set m) = Map.valid m
