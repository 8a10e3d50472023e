{-# LANGUAGE RoleAnnotations #-}

-- | Arrays of unevaluated elements, of which all the other kinds are made.
module Base.Array
  ( Array (..), bounds, (!), indices, elems, assocs, accum, (//), ixmap, undefinedElement
  , filled, fromElements, fromAssociations, accumArray, mapElements, copy
  ) where

import Base.Effects
import Base.Ix
import Base.Read

infixl 9 !, //

-- | The bounds, the number of elements, and the elements.
data Array i e = Array (i, i) Int (Cells e)

type role Array nominal representational

undefinedElement :: e
undefinedElement = error "(Array.!): undefined array element"

filled :: Ix i => (i, i) -> e -> IO (Array i e)
filled limits x = let size = rangeSize limits in fmap (Array limits size) (newCells size x)

copy :: Array i e -> IO (Array i e)
copy (Array limits size cells) = fmap (Array limits size) (copyCells cells)

-- | Makes an array, changes it in place, and then never again.
built :: IO (Array i e) -> (Array i e -> IO ()) -> Array i e
built make change = unsafePerformIO (make >>= \array -> change array >> return array)

-- Each of these two takes what goes where no element is given.

fromElements :: Ix i => e -> (i, i) -> [e] -> Array i e
fromElements blank limits elements = built (filled limits blank) (\(Array _ size cells) -> store cells size 0 elements)

fromAssociations :: Ix i => e -> (i, i) -> [(i, e)] -> Array i e
fromAssociations blank limits pairs = built (filled limits blank) (assign pairs)

store :: Cells e -> Int -> Int -> [e] -> IO ()
store cells size at elements
  | at < size, x : xs <- elements = writeCell cells at x >> store cells size (at + 1) xs
  | otherwise = return ()

assign :: Ix i => [(i, e)] -> Array i e -> IO ()
assign pairs (Array limits _ cells) = mapM_ (\(i, x) -> writeCell cells (index limits i) x) pairs

-- | Evaluates each result, so that a count builds no chain of sums.
combine :: Ix i => (e -> a -> e) -> [(i, a)] -> Array i e -> IO ()
combine f pairs (Array limits _ cells) = mapM_ update pairs
  where
    update (i, x) = let at = index limits i in readCell cells at >>= \old -> writeCell cells at $! f old x

accumArray :: Ix i => (e -> a -> e) -> e -> (i, i) -> [(i, a)] -> Array i e
accumArray f start limits pairs = built (filled limits start) (combine f pairs)

accum :: Ix i => (e -> a -> e) -> Array i e -> [(i, a)] -> Array i e
accum f array pairs = built (copy array) (combine f pairs)

(//) :: Ix i => Array i e -> [(i, e)] -> Array i e
array // pairs = built (copy array) (assign pairs)

(!) :: Ix i => Array i e -> i -> e
Array limits _ cells ! i = indexCells cells (index limits i)

bounds :: Array i e -> (i, i)
bounds (Array limits _ _) = limits

indices :: Ix i => Array i e -> [i]
indices array = range (bounds array)

-- | Takes each element out as its list cell is made, so that a late element does not keep the whole array alive.
elems :: Array i e -> [e]
elems (Array _ size cells) = from 0
  where
    from at = if at < size then unsafePerformIO (fmap (: from (at + 1)) (readCell cells at)) else []

assocs :: Ix i => Array i e -> [(i, e)]
assocs array = zip (indices array) (elems array)

ixmap :: (Ix i, Ix j) => (i, i) -> (i -> j) -> Array j e -> Array i e
ixmap limits f array = fromElements undefinedElement limits [array ! f i | i <- range limits]

-- | An array of the same shape with these elements.
refilled :: Array i a -> [b] -> Array i b
refilled (Array limits size _) elements =
  built (fmap (Array limits size) (newCells size undefinedElement)) (\(Array _ _ cells) -> store cells size 0 elements)

mapElements :: (a -> b) -> Array i a -> Array i b
mapElements f array = refilled array (map f (elems array))

instance Functor (Array i) where
  fmap = mapElements

instance Foldable (Array i) where
  foldr f end array = foldr f end (elems array)
  foldl f start array = foldl f start (elems array)
  length (Array _ size _) = size

instance Ix i => Traversable (Array i) where
  traverse f array = fmap (refilled array) (traverse f (elems array))

instance (Ix i, Eq e) => Eq (Array i e) where
  a == b = if null a then null b else bounds a == bounds b && elems a == elems b

instance (Ix i, Ord e) => Ord (Array i e) where
  compare a b = compare (assocs a) (assocs b)

instance (Ix i, Show i, Show e) => Show (Array i e) where
  showsPrec precedence array = showParen (precedence > 9) $
    showString "array " . showsPrec 11 (bounds array) . showChar ' ' . showsPrec 11 (assocs array)

instance (Ix i, Read i, Read e) => Read (Array i e) where
  readsPrec precedence = readAtPrecedence precedence 10 $
    readConstant (fromAssociations undefinedElement) `readToken` "array" `readField` 11 `readField` 11
