{-# LANGUAGE TypeFamilies #-}

-- | The operations on maps that make no new values, and so are the same in Data.Map.Lazy and Data.Map.Strict.
module Base.Map
  ( Map, empty, null, size, lookup, (!), (!?), findWithDefault, member, notMember
  , lookupLT, lookupLE, lookupGT, lookupGE, delete
  , union, unions, difference, (\\), intersection, disjoint, compose
  , foldr, foldl, foldr', foldl', foldrWithKey, foldlWithKey, foldrWithKey', foldlWithKey', foldMapWithKey
  , elems, keys, assocs, toList, toAscList, toDescList, mapKeysMonotonic
  , filter, filterWithKey, partition, partitionWithKey, takeWhileAntitone, dropWhileAntitone, spanAntitone
  , split, splitLookup, splitRoot, isSubmapOf, isSubmapOfBy, isProperSubmapOf, isProperSubmapOfBy
  , lookupIndex, findIndex, elemAt, deleteAt, take, drop, splitAt
  , lookupMin, lookupMax, findMin, findMax, deleteMin, deleteMax, deleteFindMin, deleteFindMax
  , minView, maxView, minViewWithKey, maxViewWithKey, valid
  ) where

import Base.Balanced
import qualified Base.IsList as Exts
import Base.Lifted
import Base.Monoid (Semigroup (..), stimesIdempotentMonoid)
import Base.NFData
import Base.Read
import qualified Data.Foldable as Foldable
import Data.Maybe (fromMaybe, isJust)
import Prelude hiding (drop, filter, foldl, foldr, lookup, null, splitAt, take)

infixl 9 !, !?, \\

empty :: Map k a
empty = Tip

null :: Map k a -> Bool
null m = size m == 0

lookup :: Ord k => k -> Map k a -> Maybe a
lookup _ Tip = Nothing
lookup wanted (Bin _ key x left right) = case compare wanted key of
  LT -> lookup wanted left
  EQ -> Just x
  GT -> lookup wanted right

(!) :: Ord k => Map k a -> k -> a
m ! key = findWithDefault (error "Map.!: given key is not an element in the map") key m

(!?) :: Ord k => Map k a -> k -> Maybe a
m !? key = lookup key m

findWithDefault :: Ord k => a -> k -> Map k a -> a
findWithDefault absent key m = fromMaybe absent (lookup key m)

member, notMember :: Ord k => k -> Map k a -> Bool
member key m = isJust (lookup key m)
notMember key m = not (member key m)

lookupLT, lookupLE, lookupGT, lookupGE :: Ord k => k -> Map k a -> Maybe (k, a)
lookupLT limit = lastWhere (< limit)
lookupLE limit = lastWhere (<= limit)
lookupGT limit = firstWhere (> limit)
lookupGE limit = firstWhere (>= limit)

-- | The test holds of the keys up to some place, or from some place on.
lastWhere, firstWhere :: (k -> Bool) -> Map k a -> Maybe (k, a)
lastWhere _ Tip = Nothing
lastWhere test (Bin _ key x left right)
  | test key = maybe (Just (key, x)) Just (lastWhere test right)
  | otherwise = lastWhere test left
firstWhere _ Tip = Nothing
firstWhere test (Bin _ key x left right)
  | test key = maybe (Just (key, x)) Just (firstWhere test left)
  | otherwise = firstWhere test right

delete :: Ord k => k -> Map k a -> Map k a
delete = alter (const Nothing)

union :: Ord k => Map k a -> Map k a -> Map k a
union = merged (\_ x _ -> Just x) id id

unions :: (Foldable f, Ord k) => f (Map k a) -> Map k a
unions = Foldable.foldl' union Tip

difference, (\\), intersection :: Ord k => Map k a -> Map k b -> Map k a
difference = merged (\_ _ _ -> Nothing) id (const Tip)
(\\) = difference
intersection = merged (\_ x _ -> Just x) (const Tip) (const Tip)

disjoint :: Ord k => Map k a -> Map k b -> Bool
disjoint Tip _ = True
disjoint _ Tip = True
disjoint (Bin 1 key _ _ _) other = notMember key other
disjoint (Bin _ key _ left right) other = case splitLookup key other of
  (below, Nothing, above) -> disjoint left below && disjoint right above
  _ -> False

compose :: Ord b => Map b c -> Map a b -> Map a c
compose later = mapMaybeWithKey (\_ x -> lookup x later)

foldrWithKey, foldrWithKey' :: (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey _ end Tip = end
foldrWithKey f end (Bin _ key x left right) = foldrWithKey f (f key x (foldrWithKey f end right)) left
foldrWithKey' _ end Tip = end
foldrWithKey' f end (Bin _ key x left right) = (foldrWithKey' f $! f key x $! foldrWithKey' f end right) left

foldlWithKey, foldlWithKey' :: (b -> k -> a -> b) -> b -> Map k a -> b
foldlWithKey _ start Tip = start
foldlWithKey f start (Bin _ key x left right) = foldlWithKey f (f (foldlWithKey f start left) key x) right
foldlWithKey' _ start Tip = start
foldlWithKey' f start (Bin _ key x left right) = (foldlWithKey' f $! (f $! foldlWithKey' f start left) key x) right

foldr, foldr' :: (a -> b -> b) -> b -> Map k a -> b
foldr f = foldrWithKey (const f)
foldr' f = foldrWithKey' (const f)

foldl, foldl' :: (b -> a -> b) -> b -> Map k a -> b
foldl f = foldlWithKey (\acc _ x -> f acc x)
foldl' f = foldlWithKey' (\acc _ x -> f acc x)

foldMapWithKey :: Monoid m => (k -> a -> m) -> Map k a -> m
foldMapWithKey f = foldrWithKey (\key x rest -> f key x <> rest) mempty

elems :: Map k a -> [a]
elems = foldrWithKey (\_ x rest -> x : rest) []

keys :: Map k a -> [k]
keys = foldrWithKey (\key _ rest -> key : rest) []

assocs, toList, toAscList, toDescList :: Map k a -> [(k, a)]
assocs = foldrWithKey (\key x rest -> (key, x) : rest) []
toList = assocs
toAscList = assocs
toDescList = foldlWithKey (\rest key x -> (key, x) : rest) []

mapKeysMonotonic :: (j -> k) -> Map j a -> Map k a
mapKeysMonotonic _ Tip = Tip
mapKeysMonotonic f (Bin _ key x left right) = (node $! f key) x (mapKeysMonotonic f left) (mapKeysMonotonic f right)

filter :: (a -> Bool) -> Map k a -> Map k a
filter keep = filterWithKey (const keep)

filterWithKey :: (k -> a -> Bool) -> Map k a -> Map k a
filterWithKey keep = mapMaybeWithKey (\key x -> if keep key x then Just x else Nothing)

partition :: (a -> Bool) -> Map k a -> (Map k a, Map k a)
partition test = partitionWithKey (const test)

partitionWithKey :: (k -> a -> Bool) -> Map k a -> (Map k a, Map k a)
partitionWithKey _ Tip = (Tip, Tip)
partitionWithKey test (Bin _ key x left right) = case (partitionWithKey test left, partitionWithKey test right) of
  ((yesLeft, noLeft), (yesRight, noRight))
    | test key x -> (link key x yesLeft yesRight, glue noLeft noRight)
    | otherwise -> (glue yesLeft yesRight, link key x noLeft noRight)

takeWhileAntitone, dropWhileAntitone :: (k -> Bool) -> Map k a -> Map k a
takeWhileAntitone test = fst . spanAntitone test
dropWhileAntitone test = snd . spanAntitone test

spanAntitone :: (k -> Bool) -> Map k a -> (Map k a, Map k a)
spanAntitone _ Tip = (Tip, Tip)
spanAntitone test (Bin _ key x left right)
  | test key = case spanAntitone test right of (front, back) -> (link key x left front, back)
  | otherwise = case spanAntitone test left of (front, back) -> (front, link key x back right)

split :: Ord k => k -> Map k a -> (Map k a, Map k a)
split key m = case splitLookup key m of (below, _, above) -> (below, above)

splitRoot :: Map k a -> [Map k a]
splitRoot Tip = []
splitRoot (Bin _ key x left right) = [left, leaf key x, right]

isSubmapOf, isProperSubmapOf :: (Ord k, Eq a) => Map k a -> Map k a -> Bool
isSubmapOf = isSubmapOfBy (==)
isProperSubmapOf = isProperSubmapOfBy (==)

isSubmapOfBy, isProperSubmapOfBy :: Ord k => (a -> b -> Bool) -> Map k a -> Map k b -> Bool
isSubmapOfBy _ Tip _ = True
isSubmapOfBy agree (Bin 1 key x _ _) whole = maybe False (agree x) (lookup key whole)
isSubmapOfBy agree (Bin n key x left right) whole = n <= size whole && case splitLookup key whole of
  (below, Just y, above) -> agree x y && isSubmapOfBy agree left below && isSubmapOfBy agree right above
  _ -> False
isProperSubmapOfBy agree part whole = size part < size whole && isSubmapOfBy agree part whole

lookupIndex :: Ord k => k -> Map k a -> Maybe Int
lookupIndex _ Tip = Nothing
lookupIndex wanted (Bin _ key _ left right) = case compare wanted key of
  LT -> lookupIndex wanted left
  EQ -> Just (size left)
  GT -> fmap (+ (size left + 1)) (lookupIndex wanted right)

findIndex :: Ord k => k -> Map k a -> Int
findIndex key m = fromMaybe (error "Map.findIndex: element is not in the map") (lookupIndex key m)

elemAt :: Int -> Map k a -> (k, a)
elemAt _ Tip = error "Map.elemAt: index out of range"
elemAt i (Bin _ key x left right) = case compare i (size left) of
  LT -> elemAt i left
  EQ -> (key, x)
  GT -> elemAt (i - size left - 1) right

deleteAt, take, drop :: Int -> Map k a -> Map k a
deleteAt i m
  | 0 <= i && i < size m = glue (take i m) (drop (i + 1) m)
  | otherwise = error "Map.deleteAt: index out of range"
take n = fst . splitAt n
drop n = snd . splitAt n

splitAt :: Int -> Map k a -> (Map k a, Map k a)
splitAt _ Tip = (Tip, Tip)
splitAt n (Bin _ key x left right)
  | n > size left = case splitAt (n - size left - 1) right of (front, back) -> (link key x left front, back)
  | otherwise = case splitAt n left of (front, back) -> (front, link key x back right)

lookupMin, lookupMax :: Map k a -> Maybe (k, a)
lookupMin = fmap fst . takeMin
lookupMax = fmap fst . takeMax

findMin, findMax :: Map k a -> (k, a)
findMin = fromMaybe (error "Map.findMin: empty map has no minimal element") . lookupMin
findMax = fromMaybe (error "Map.findMax: empty map has no maximal element") . lookupMax

deleteMin, deleteMax :: Map k a -> Map k a
deleteMin = maybe Tip snd . takeMin
deleteMax = maybe Tip snd . takeMax

deleteFindMin, deleteFindMax :: Map k a -> ((k, a), Map k a)
deleteFindMin = fromMaybe (error "Map.deleteFindMin: can not return the minimal element of an empty map", Tip) . takeMin
deleteFindMax = fromMaybe (error "Map.deleteFindMax: can not return the maximal element of an empty map", Tip) . takeMax

minViewWithKey, maxViewWithKey :: Map k a -> Maybe ((k, a), Map k a)
minViewWithKey = takeMin
maxViewWithKey = takeMax

minView, maxView :: Map k a -> Maybe (a, Map k a)
minView = fmap (\((_, x), rest) -> (x, rest)) . takeMin
maxView = fmap (\((_, x), rest) -> (x, rest)) . takeMax

valid :: Ord k => Map k a -> Bool
valid m = isBalanced m && and (zipWith (<) (keys m) (tail (keys m)))

instance (Eq k, Eq a) => Eq (Map k a) where
  one == other = size one == size other && assocs one == assocs other

instance (Ord k, Ord a) => Ord (Map k a) where
  compare one other = compare (assocs one) (assocs other)

instance (Show k, Show a) => Show (Map k a) where
  showsPrec precedence m = showParen (precedence > 10) (showString "fromList " . shows (assocs m))

instance (Ord k, Read k, Read a) => Read (Map k a) where
  readsPrec precedence = readApplied precedence "fromList" fromPairs

fromPairs :: Ord k => [(k, a)] -> Map k a
fromPairs = unions . reverse . map (uncurry leaf)

instance Eq2 Map where
  liftEq2 sameKey same one other = size one == size other && liftEq (liftEq2 sameKey same) (assocs one) (assocs other)

instance Ord2 Map where
  liftCompare2 keyOrder order one other = liftCompare (liftCompare2 keyOrder order) (assocs one) (assocs other)

instance Show2 Map where
  liftShowsPrec2 key keyList one list precedence =
    showsUnaryWith (\_ -> liftShowList2 key keyList one list) "fromList" precedence . assocs

instance Eq k => Eq1 (Map k) where { liftEq = liftEq2 (==) }
instance Ord k => Ord1 (Map k) where { liftCompare = liftCompare2 compare }
instance Show k => Show1 (Map k) where { liftShowsPrec = liftShowsPrec2 showsPrec showList }
instance (Ord k, Read k) => Read1 (Map k) where { liftReadsPrec = readsAssociations fromPairs }

instance Ord k => Semigroup (Map k a) where
  (<>) = union
  stimes = stimesIdempotentMonoid

instance Ord k => Monoid (Map k a) where
  mempty = Tip
  mconcat = unions

instance (NFData k, NFData a) => NFData (Map k a) where
  rnf = foldrWithKey (\key x rest -> key `deepseq` x `deepseq` rest) ()

instance Functor (Map k) where
  fmap _ Tip = Tip
  fmap f (Bin _ key x left right) = node key (f x) (fmap f left) (fmap f right)

instance Foldable.Foldable (Map k) where
  foldr = foldr
  foldl = foldl
  length = size
  maximum m = if null m then error "Data.Foldable.maximum (for Data.Map): empty map" else maximum (elems m)
  minimum m = if null m then error "Data.Foldable.minimum (for Data.Map): empty map" else minimum (elems m)

instance Traversable (Map k) where
  traverse _ Tip = pure Tip
  traverse f (Bin _ key x left right) = flip (node key) <$> traverse f left <*> f x <*> traverse f right

instance Ord k => Exts.IsList (Map k a) where
  type Item (Map k a) = (k, a)
  fromList = fromPairs
  toList = assocs
