{-# LANGUAGE FlexibleContexts, MultiParamTypeClasses, TypeFamilies #-}

-- | What all vectors share. Each is a newtype of Slice, so only the classes here know how an element is stored, and
-- freezing and thawing change only the type.
module Base.Vector
  ( Slice (..), Store, Vector (..), MVector (..), Mutable
  , size, intersects, part, checkedPart, checked, failure, filled, element, elements, fromElements, copyOf
  ) where

import Base.IntBits (unsignedLess)
import Base.Packed (Effect, anyWorld)
import Base.Types

type Store = Opaque

-- | An offset and a length, in elements.
data Slice = Slice Store !Int !Int

type family Mutable (v :: * -> *) :: * -> * -> *

-- | The methods of both classes are hidden from users, and check no index.
class MVector v a where
  allocate :: Int -> Effect (v s a)
  peek :: v s a -> Int -> Effect a
  poke :: v s a -> Int -> a -> Effect ()

  -- | Copies the second to the start of the first, which it does not overlap.
  blit :: v s a -> v s a -> Effect ()

  sharesWith :: v s a -> v s a -> Bool

  -- | Lets go of whatever the elements point to.
  forget :: v s a -> Effect ()

-- | The effects are those of MVector, for a vector that is being made.
class MVector (Mutable v) a => Vector v a where
  room :: Int -> Effect (v a)
  get :: v a -> Int -> Effect a
  put :: v a -> Int -> a -> Effect ()
  paste :: v a -> v a -> Effect ()
  at :: v a -> Int -> a

foreign import prim "coerce" sliceOf :: vector -> Slice

size :: vector -> Int
size v = case sliceOf v of Slice _ _ n -> n

-- | Whether two slices of one store have an element in common.
intersects :: Slice -> Slice -> Bool
intersects (Slice _ i m) (Slice _ j n) = (i >= j && i < j + n) || (j >= i && j < i + m)

-- | From an index, with a length.
part, checkedPart :: Int -> Int -> vector -> vector
part i n v = case sliceOf v of Slice store start _ -> unsafeCoerce (Slice store (start + i) n)
checkedPart i n v
  | i >= 0 && n >= 0 && n <= size v - i = part i n v
  | otherwise = failure "slice" ("invalid slice " ++ show (i, n, size v))

-- | The last argument, if the index is in the vector.
checked :: String -> vector -> Int -> a -> a
checked name v i result = case sliceOf v of
  Slice _ _ n -> if unsignedLess i n then result else failure name ("index out of bounds " ++ show (i, n))

failure :: String -> String -> a
failure name problem = error ("Data.Vector." ++ name ++ ": " ++ problem)

-- | `fill` is given room for this many elements, and says how many it wrote.
filled :: Vector v a => Int -> (v a -> Effect Int) -> v a
filled n fill = case room (max 0 n) anyWorld of Result w v -> case fill v w of Result _ count -> part 0 count v

-- | Takes an element out without evaluating it, so that what uses it does not keep the vector alive.
element :: Vector v a => v a -> Int -> (a -> b) -> b
element v i use = case get v i anyWorld of Result _ x -> use x

elements :: Vector v a => v a -> [a]
elements v = from 0 (size v)
  where
    from i n = if i == n then [] else case get v i anyWorld of Result _ x -> x : from (i + 1) n

-- | At most this many.
fromElements :: Vector v a => Int -> [a] -> v a
fromElements n list = filled n (from 0 list)
  where
    from i rest v w
      | i < n, x : later <- rest = case put v i x w of Result w' _ -> from (i + 1) later v w'
      | otherwise = Result w i

copyOf :: Vector v a => v a -> Effect (v a)
copyOf v w = case room (size v) w of Result w1 new -> case paste new v w1 of Result w2 _ -> Result w2 new
