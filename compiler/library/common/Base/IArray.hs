{-# LANGUAGE FlexibleContexts, FlexibleInstances, MultiParamTypeClasses, ScopedTypeVariables #-}

-- | Immutable arrays, boxed or not.
module Base.IArray
  ( IArray (..), Array, UArray, array, listArray, accumArray, (!), indices, elems, assocs, (//), accum, amap, ixmap
  , boxed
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

-- | Every instance is an Array in the machine. Users cannot add any, since `sealed` is hidden.
class IArray a e where
  bounds :: Ix i => a i e -> (i, i)
  numElements :: Ix i => a i e -> Int
  unsafeAt :: Ix i => a i e -> Int -> e

  -- | Takes what builds the array, given the element for a place that is left out.
  sealed :: (e -> Array i e) -> a i e

  bounds a = Boxed.bounds (boxed a)
  numElements a = length (boxed a)
  unsafeAt a at = case boxed a of Array _ _ cells -> indexCells cells at

foreign import prim "coerce" boxed :: a i e -> Array i e

instance IArray Array e where
  sealed build = build Boxed.undefinedElement

instance Unboxed e => IArray UArray e where
  sealed build = let a = build zero in foldr settle (UArray a) (Boxed.elems a)

array :: (IArray a e, Ix i) => (i, i) -> [(i, e)] -> a i e
array limits pairs = sealed (\blank -> Boxed.fromAssociations blank limits pairs)

listArray :: (IArray a e, Ix i) => (i, i) -> [e] -> a i e
listArray limits elements = sealed (\blank -> Boxed.fromElements blank limits elements)

accumArray :: (IArray a e, Ix i) => (e -> b -> e) -> e -> (i, i) -> [(i, b)] -> a i e
accumArray f start limits pairs = sealed (\_ -> Boxed.accumArray f start limits pairs)

(!) :: forall a e i. (IArray a e, Ix i) => a i e -> i -> e
(!) = unsafeCoerce ((Boxed.!) :: Array i e -> i -> e)

indices :: (IArray a e, Ix i) => a i e -> [i]
indices a = Boxed.indices (boxed a)

elems :: (IArray a e, Ix i) => a i e -> [e]
elems a = Boxed.elems (boxed a)

assocs :: (IArray a e, Ix i) => a i e -> [(i, e)]
assocs a = Boxed.assocs (boxed a)

(//) :: (IArray a e, Ix i) => a i e -> [(i, e)] -> a i e
a // pairs = sealed (\_ -> boxed a Boxed.// pairs)

accum :: (IArray a e, Ix i) => (e -> b -> e) -> a i e -> [(i, b)] -> a i e
accum f a pairs = unsafeCoerce (Boxed.accum f (boxed a) pairs)

amap :: (IArray a d, IArray a e, Ix i) => (d -> e) -> a i d -> a i e
amap f a = sealed (\_ -> Boxed.mapElements f (boxed a))

ixmap :: (IArray a e, Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> a i e
ixmap limits f a = sealed (\_ -> Boxed.ixmap limits f (boxed a))

instance (Ix i, Eq e) => Eq (UArray i e) where
  UArray a == UArray b = a == b

instance (Ix i, Ord e) => Ord (UArray i e) where
  compare (UArray a) (UArray b) = compare a b

instance (Ix i, Show i, Show e) => Show (UArray i e) where
  showsPrec precedence (UArray a) = showsPrec precedence a

instance (Ix i, Read i, Read e, Unboxed e) => Read (UArray i e) where
  readsPrec precedence =
    readAtPrecedence precedence 10 (readConstant array `readToken` "array" `readField` 11 `readField` 11)
