{-# LANGUAGE FlexibleContexts, FlexibleInstances, MultiParamTypeClasses, ScopedTypeVariables #-}

-- | Immutable arrays, boxed or not.
module Base.IArray
  ( IArray (..), Array, UArray, array, listArray, accumArray, (!), indices, elems, assocs, (//), accum, amap, ixmap
  , boxed, atOffset
  ) where

import Base.Array (Array (..))
import qualified Base.Array as Boxed
import Base.Effects
import Base.Read
import Base.Types (unsafeCoerce)
import Base.Unboxed
import Data.Ix

infixl 9 !, //

newtype UArray i e = UArray (Array i e)

class IArray a e where
  bounds :: Ix i => a i e -> (i, i)
  numElements :: Ix i => a i e -> Int
  unsafeArray :: Ix i => (i, i) -> [(Int, e)] -> a i e
  unsafeAt :: Ix i => a i e -> Int -> e
  unsafeReplace :: Ix i => a i e -> [(Int, e)] -> a i e
  unsafeAccum :: Ix i => (e -> b -> e) -> a i e -> [(Int, b)] -> a i e
  unsafeAccumArray :: Ix i => (e -> b -> e) -> e -> (i, i) -> [(Int, b)] -> a i e
  unsafeReplace a pairs = sealed (\_ -> byOffset (Boxed.// pairs) (plain a))
  unsafeAccum f a pairs = sealed (\_ -> byOffset (\flat -> Boxed.accum f flat pairs) (plain a))
  unsafeAccumArray f start limits = unsafeAccum f (listArray limits (repeat start))

  -- The rest are hidden from users. The library's own instances are Arrays in the machine, and need no conversion.
  element :: Ix i => a i e -> i -> e
  plain :: Ix i => a i e -> Array i e
  -- | From an array whose elements are already as evaluated as this kind needs.
  fromPlain :: Ix i => Array i e -> a i e
  -- | Takes what builds the array, given the element for a place that is left out.
  sealed :: Ix i => (e -> Array i e) -> a i e
  element a i = unsafeAt a (index (bounds a) i)
  plain a = Boxed.fromElements Boxed.undefinedElement (bounds a) (map (unsafeAt a) [0 .. numElements a - 1])
  fromPlain a = unsafeArray (Boxed.bounds a) (zip [0 ..] (Boxed.elems a))
  sealed build = fromPlain (build Boxed.undefinedElement)

foreign import prim "coerce" boxed :: a i e -> Array i e

-- | Changes an array as if its indices were its offsets.
byOffset :: (Array Int e -> Array Int e) -> Array i e -> Array i e
byOffset change (Array limits size cells) = case change (Array (0, size - 1) size cells) of
  Array _ _ changed -> Array limits size changed

fromOffsets :: (IArray a e, Ix i) => (i, i) -> [(Int, e)] -> a i e
fromOffsets limits pairs = sealed (\blank -> byOffset (Boxed.// pairs) (Boxed.fromElements blank limits []))

atOffset :: Array i e -> Int -> e
atOffset (Array _ _ cells) at = indexCells cells at

instance IArray Array e where
  bounds = Boxed.bounds
  numElements = length
  unsafeArray = fromOffsets
  unsafeAt = atOffset
  element = (Boxed.!)
  plain = boxed
  fromPlain = boxed
  sealed build = build Boxed.undefinedElement

instance Unboxed e => IArray UArray e where
  bounds (UArray a) = Boxed.bounds a
  numElements (UArray a) = length a
  unsafeArray = fromOffsets
  unsafeAt = unsafeCoerce atOffset
  element = unboxedElement
  plain = boxed
  fromPlain = unsafeCoerce
  sealed build = let a = build zero in foldr settle (UArray a) (Boxed.elems a)

unboxedElement :: forall i e. Ix i => UArray i e -> i -> e
unboxedElement = unsafeCoerce ((Boxed.!) :: Array i e -> i -> e)

array :: (IArray a e, Ix i) => (i, i) -> [(i, e)] -> a i e
array limits pairs = sealed (\blank -> Boxed.fromAssociations blank limits pairs)

listArray :: (IArray a e, Ix i) => (i, i) -> [e] -> a i e
listArray limits elements = sealed (\blank -> Boxed.fromElements blank limits elements)

accumArray :: (IArray a e, Ix i) => (e -> b -> e) -> e -> (i, i) -> [(i, b)] -> a i e
accumArray f start limits pairs = sealed (\_ -> Boxed.accumArray f start limits pairs)

(!) :: (IArray a e, Ix i) => a i e -> i -> e
(!) = element

indices :: (IArray a e, Ix i) => a i e -> [i]
indices a = range (bounds a)

elems :: (IArray a e, Ix i) => a i e -> [e]
elems a = Boxed.elems (plain a)

assocs :: (IArray a e, Ix i) => a i e -> [(i, e)]
assocs a = Boxed.assocs (plain a)

(//) :: (IArray a e, Ix i) => a i e -> [(i, e)] -> a i e
a // pairs = sealed (\_ -> plain a Boxed.// pairs)

accum :: (IArray a e, Ix i) => (e -> b -> e) -> a i e -> [(i, b)] -> a i e
accum f a pairs = fromPlain (Boxed.accum f (plain a) pairs)

amap :: (IArray a d, IArray a e, Ix i) => (d -> e) -> a i d -> a i e
amap f a = sealed (\_ -> Boxed.mapElements f (plain a))

ixmap :: (IArray a e, Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> a i e
ixmap limits f a = sealed (\_ -> Boxed.ixmap limits f (plain a))

instance (Ix i, Eq e) => Eq (UArray i e) where
  UArray a == UArray b = a == b

instance (Ix i, Ord e) => Ord (UArray i e) where
  compare (UArray a) (UArray b) = compare a b

instance (Ix i, Show i, Show e) => Show (UArray i e) where
  showsPrec precedence (UArray a) = showsPrec precedence a

instance (Ix i, Read i, Read e, Unboxed e) => Read (UArray i e) where
  readsPrec precedence =
    readAtPrecedence precedence 10 (readConstant array `readToken` "array" `readField` 11 `readField` 11)
