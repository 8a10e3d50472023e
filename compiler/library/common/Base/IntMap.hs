{-# LANGUAGE TypeFamilies #-}

-- | The operations that make no new values, and so are the same in Data.IntMap.Lazy and Data.IntMap.Strict.
module Base.IntMap
  ( IntMap, Key, empty, null, size, lookup, (!), (!?), findWithDefault, member, notMember
  , lookupLT, lookupLE, lookupGT, lookupGE, delete
  , union, unions, difference, (\\), intersection, disjoint, compose, keysSet, restrictKeys, withoutKeys
  , foldr, foldl, foldr', foldl', foldrWithKey, foldlWithKey, foldrWithKey', foldlWithKey', foldMapWithKey
  , elems, keys, assocs, toList, toAscList, toDescList, mapKeys, mapKeysMonotonic
  , filter, filterWithKey, partition, partitionWithKey
  , split, splitLookup, splitRoot, isSubmapOf, isSubmapOfBy, isProperSubmapOf, isProperSubmapOfBy
  , lookupMin, lookupMax, findMin, findMax, deleteMin, deleteMax, deleteFindMin, deleteFindMax
  , minView, maxView, minViewWithKey, maxViewWithKey
  ) where

import qualified Base.IsList as Exts
import Base.Lifted
import Base.Monad (liftA2)
import Base.Monoid (stimesIdempotentMonoid, Semigroup (..))
import Base.NFData
import Base.Patricia
import Base.Read
import qualified Data.Foldable as Foldable
import Data.Maybe (fromMaybe, isJust)
import Prelude hiding (filter, foldl, foldr, lookup, null)

infixl 9 !, !?, \\

empty :: IntMap a
empty = Nil

null :: IntMap a -> Bool
null Nil = True
null _ = False

size :: IntMap a -> Int
size Nil = 0
size (Tip _ _) = 1
size (Bin _ _ left right) = size left + size right

lookup :: Key -> IntMap a -> Maybe a
lookup wanted (Bin middle _ left right) = if wanted < middle then lookup wanted left else lookup wanted right
lookup wanted (Tip key x) = if wanted == key then Just x else Nothing
lookup wanted Nil = wanted `seq` Nothing

(!) :: IntMap a -> Key -> a
m ! key = findWithDefault (error ("IntMap.!: key " ++ show key ++ " is not an element of the map")) key m

(!?) :: IntMap a -> Key -> Maybe a
m !? key = lookup key m

findWithDefault :: a -> Key -> IntMap a -> a
findWithDefault absent key m = fromMaybe absent (lookup key m)

member, notMember :: Key -> IntMap a -> Bool
member key m = isJust (lookup key m)
notMember key m = not (member key m)

lookupLT, lookupLE, lookupGT, lookupGE :: Key -> IntMap a -> Maybe (Key, a)
lookupLT limit m = if limit == minBound then Nothing else lookupLE (limit - 1) m
lookupGT limit m = if limit == maxBound then Nothing else lookupGE (limit + 1) m
lookupLE limit (Bin middle _ left right)
  | limit < middle = lookupLE limit left
  | otherwise = maybe (lookupMax left) Just (lookupLE limit right)
lookupLE limit (Tip key x) | key <= limit = Just (key, x)
lookupLE _ _ = Nothing
lookupGE limit (Bin middle _ left right)
  | limit < middle = maybe (lookupMin right) Just (lookupGE limit left)
  | otherwise = lookupGE limit right
lookupGE limit (Tip key x) | key >= limit = Just (key, x)
lookupGE _ _ = Nothing

delete :: Key -> IntMap a -> IntMap a
delete = alter (const Nothing)

union :: IntMap a -> IntMap a -> IntMap a
union = merged (\_ x _ -> Just x) id id

unions :: Foldable f => f (IntMap a) -> IntMap a
unions = Foldable.foldl' union Nil

difference, (\\), intersection :: IntMap a -> IntMap b -> IntMap a
difference = merged (\_ _ _ -> Nothing) id (const Nil)
(\\) = difference
intersection = merged (\_ x _ -> Just x) (const Nil) (const Nil)

disjoint :: IntMap a -> IntMap b -> Bool
disjoint one other = case meet one other of
  Both {} -> False
  Halves _ _ left left' right right' -> disjoint left left' && disjoint right right'
  _ -> True

compose :: IntMap c -> IntMap Int -> IntMap c
compose later = mapMaybeWithKey (\_ x -> lookup x later)

keysSet :: IntMap a -> IntSet
keysSet m = IntSet (() <$ m)

restrictKeys, withoutKeys :: IntMap a -> IntSet -> IntMap a
restrictKeys m (IntSet wanted) = intersection m wanted
withoutKeys m (IntSet unwanted) = difference m unwanted

foldrWithKey, foldrWithKey' :: (Key -> a -> b -> b) -> b -> IntMap a -> b
foldrWithKey _ end Nil = end
foldrWithKey f end (Tip key x) = f key x end
foldrWithKey f end (Bin _ _ left right) = foldrWithKey f (foldrWithKey f end right) left
foldrWithKey' _ end Nil = end
foldrWithKey' f end (Tip key x) = f key x $! end
foldrWithKey' f end (Bin _ _ left right) = (foldrWithKey' f $! foldrWithKey' f end right) left

foldlWithKey, foldlWithKey' :: (b -> Key -> a -> b) -> b -> IntMap a -> b
foldlWithKey _ start Nil = start
foldlWithKey f start (Tip key x) = f start key x
foldlWithKey f start (Bin _ _ left right) = foldlWithKey f (foldlWithKey f start left) right
foldlWithKey' _ start Nil = start
foldlWithKey' f start (Tip key x) = (f $! start) key x
foldlWithKey' f start (Bin _ _ left right) = (foldlWithKey' f $! foldlWithKey' f start left) right

foldr, foldr' :: (a -> b -> b) -> b -> IntMap a -> b
foldr f = foldrWithKey (const f)
foldr' f = foldrWithKey' (const f)

foldl, foldl' :: (b -> a -> b) -> b -> IntMap a -> b
foldl f = foldlWithKey (\acc _ x -> f acc x)
foldl' f = foldlWithKey' (\acc _ x -> f acc x)

foldMapWithKey :: Monoid m => (Key -> a -> m) -> IntMap a -> m
foldMapWithKey _ Nil = mempty
foldMapWithKey f (Tip key x) = f key x
foldMapWithKey f (Bin _ _ left right) = foldMapWithKey f left `mappend` foldMapWithKey f right

elems :: IntMap a -> [a]
elems = foldrWithKey (\_ x rest -> x : rest) []

keys :: IntMap a -> [Key]
keys = foldrWithKey (\key _ rest -> key : rest) []

assocs, toList, toAscList, toDescList :: IntMap a -> [(Key, a)]
assocs = foldrWithKey (\key x rest -> (key, x) : rest) []
toList = assocs
toAscList = assocs
toDescList = foldlWithKey (\rest key x -> (key, x) : rest) []

mapKeys, mapKeysMonotonic :: (Key -> Key) -> IntMap a -> IntMap a
mapKeys f = foldlWithKey' (\m key x -> insert (f key) x m) Nil
mapKeysMonotonic = mapKeys

filter :: (a -> Bool) -> IntMap a -> IntMap a
filter keep = filterWithKey (const keep)

filterWithKey :: (Key -> a -> Bool) -> IntMap a -> IntMap a
filterWithKey keep = mapMaybeWithKey (\key x -> if keep key x then Just x else Nothing)

partition :: (a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partition test = partitionWithKey (const test)

partitionWithKey :: (Key -> a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partitionWithKey _ Nil = (Nil, Nil)
partitionWithKey test tip@(Tip key x) = if test key x then (tip, Nil) else (Nil, tip)
partitionWithKey test (Bin middle reach left right) = case (partitionWithKey test left, partitionWithKey test right) of
  ((yesLeft, noLeft), (yesRight, noRight)) -> (bin middle reach yesLeft yesRight, bin middle reach noLeft noRight)

split :: Key -> IntMap a -> (IntMap a, IntMap a)
split key m = case splitLookup key m of (below, _, above) -> (below, above)

splitLookup :: Key -> IntMap a -> (IntMap a, Maybe a, IntMap a)
splitLookup _ Nil = (Nil, Nothing, Nil)
splitLookup wanted tip@(Tip key x) = case compare wanted key of
  LT -> (Nil, Nothing, tip)
  EQ -> (Nil, Just x, Nil)
  GT -> (tip, Nothing, Nil)
splitLookup wanted (Bin middle reach left right)
  | wanted < middle = case splitLookup wanted left of (below, x, above) -> (below, x, bin middle reach above right)
  | otherwise = case splitLookup wanted right of (below, x, above) -> (bin middle reach left below, x, above)

splitRoot :: IntMap a -> [IntMap a]
splitRoot Nil = []
splitRoot (Bin _ _ left right) = [left, right]
splitRoot tip = [tip]

isSubmapOf, isProperSubmapOf :: Eq a => IntMap a -> IntMap a -> Bool
isSubmapOf = isSubmapOfBy (==)
isProperSubmapOf = isProperSubmapOfBy (==)

isSubmapOfBy, isProperSubmapOfBy :: (a -> b -> Bool) -> IntMap a -> IntMap b -> Bool
isSubmapOfBy agree part whole = case meet part whole of
  OnlyFirst -> False
  Both _ x y -> agree x y
  Halves _ _ left left' right right' -> isSubmapOfBy agree left left' && isSubmapOfBy agree right right'
  _ -> True
isProperSubmapOfBy agree part whole = isSubmapOfBy agree part whole && size part < size whole

lookupMin, lookupMax :: IntMap a -> Maybe (Key, a)
lookupMin Nil = Nothing
lookupMin (Tip key x) = Just (key, x)
lookupMin (Bin _ _ left _) = lookupMin left
lookupMax Nil = Nothing
lookupMax (Tip key x) = Just (key, x)
lookupMax (Bin _ _ _ right) = lookupMax right

findMin, findMax :: IntMap a -> (Key, a)
findMin = fromMaybe (error "findMin: empty map has no minimal element") . lookupMin
findMax = fromMaybe (error "findMax: empty map has no maximal element") . lookupMax

deleteMin, deleteMax :: IntMap a -> IntMap a
deleteMin (Bin middle reach left right) = bin middle reach (deleteMin left) right
deleteMin _ = Nil
deleteMax (Bin middle reach left right) = bin middle reach left (deleteMax right)
deleteMax _ = Nil

deleteFindMin, deleteFindMax :: IntMap a -> ((Key, a), IntMap a)
deleteFindMin = fromMaybe (error "deleteFindMin: empty map has no minimal element") . minViewWithKey
deleteFindMax = fromMaybe (error "deleteFindMax: empty map has no maximal element") . maxViewWithKey

minViewWithKey, maxViewWithKey :: IntMap a -> Maybe ((Key, a), IntMap a)
minViewWithKey m = fmap (\least -> (least, deleteMin m)) (lookupMin m)
maxViewWithKey m = fmap (\greatest -> (greatest, deleteMax m)) (lookupMax m)

minView, maxView :: IntMap a -> Maybe (a, IntMap a)
minView m = fmap (\(_, x) -> (x, deleteMin m)) (lookupMin m)
maxView m = fmap (\(_, x) -> (x, deleteMax m)) (lookupMax m)

instance Eq a => Eq (IntMap a) where
  (==) = liftEq (==)

-- | The same keys always make the same tree.
instance Eq1 IntMap where
  liftEq _ Nil Nil = True
  liftEq same (Tip key x) (Tip key' y) = key == key' && same x y
  liftEq same (Bin middle _ left right) (Bin middle' _ left' right') =
    middle == middle' && liftEq same left left' && liftEq same right right'
  liftEq _ _ _ = False

instance Ord a => Ord (IntMap a) where
  compare one other = compare (assocs one) (assocs other)

instance Ord1 IntMap where
  liftCompare order one other = liftCompare (liftCompare order) (assocs one) (assocs other)

instance Show a => Show (IntMap a) where
  showsPrec precedence m = showParen (precedence > 10) (showString "fromList " . shows (assocs m))

instance Show1 IntMap where
  liftShowsPrec one list precedence = showsUnaryWith (\_ -> liftShowList one list) "fromList" precedence . assocs

instance Read a => Read (IntMap a) where
  readsPrec = liftReadsPrec readsPrec readList

instance Read1 IntMap where
  liftReadsPrec = readsAssociations (unions . reverse . map (uncurry Tip))

instance Semigroup (IntMap a) where
  (<>) = union
  stimes = stimesIdempotentMonoid

instance Monoid (IntMap a) where
  mempty = Nil
  mconcat = unions

instance NFData a => NFData (IntMap a) where
  rnf = elements

instance Functor IntMap where
  fmap _ Nil = Nil
  fmap f (Tip key x) = Tip key (f x)
  fmap f (Bin middle reach left right) = Bin middle reach (fmap f left) (fmap f right)

instance Foldable.Foldable IntMap where
  foldMap f = foldMapWithKey (const f)
  foldr = foldr
  foldl = foldl
  foldl' = foldl'
  length = size
  maximum m = if null m then error "Data.Foldable.maximum (for Data.IntMap): empty map" else maximum (elems m)
  minimum m = if null m then error "Data.Foldable.minimum (for Data.IntMap): empty map" else minimum (elems m)
  null = null

instance Traversable IntMap where
  traverse _ Nil = pure Nil
  traverse f (Tip key x) = Tip key <$> f x
  traverse f (Bin middle reach left right) = liftA2 (Bin middle reach) (traverse f left) (traverse f right)

instance Eq IntSet where
  IntSet one == IntSet other = one == other

instance Ord IntSet where
  compare (IntSet one) (IntSet other) = compare (keys one) (keys other)

instance Show IntSet where
  showsPrec precedence (IntSet m) = showParen (precedence > 10) (showString "fromList " . shows (keys m))

instance Read IntSet where
  readsPrec precedence = readApplied precedence "fromList" (IntSet . unions . map (`Tip` ()))

instance Semigroup IntSet where
  IntSet one <> IntSet other = IntSet (union one other)
  stimes = stimesIdempotentMonoid

instance Monoid IntSet where
  mempty = IntSet Nil
  mconcat = Foldable.foldl' (<>) mempty

instance NFData IntSet where
  rnf = rwhnf

instance Exts.IsList (IntMap a) where
  type Item (IntMap a) = (Key, a)
  fromList = Foldable.foldl' (\m (key, x) -> insert key x m) Nil
  toList = assocs

instance Exts.IsList IntSet where
  type Item IntSet = Key
  fromList = IntSet . Exts.fromList . map (\x -> (x, ()))
  toList (IntSet m) = keys m
