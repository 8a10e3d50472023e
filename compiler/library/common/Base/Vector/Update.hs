{-# LANGUAGE FlexibleContexts #-}

-- | Copies of any vector with some elements changed or moved. The unsafe ones check their indices too.
module Base.Vector.Update
  ( (//), update, update_, unsafeUpd, unsafeUpdate, unsafeUpdate_
  , accum, accumulate, accumulate_, unsafeAccum, unsafeAccumulate, unsafeAccumulate_, backpermute, unsafeBackpermute
  ) where

import Base.Packed (Effect, anyWorld)
import Base.Types
import Base.Vector

changed :: Vector v a => String -> (v a -> Int -> b -> Effect ()) -> v a -> [(Int, b)] -> v a
changed name change v pairs = case copyOf v anyWorld of Result w new -> from pairs new w
  where
    from [] new _ = new
    from ((i, x) : rest) new w = checked name new i (case change new i x w of Result w' _ -> from rest new w')

(//), unsafeUpd :: Vector v a => v a -> [(Int, a)] -> v a
(//) = changed "update" put
unsafeUpd = (//)

update, unsafeUpdate :: (Vector v a, Vector v (Int, a)) => v a -> v (Int, a) -> v a
update v pairs = v // elements pairs
unsafeUpdate = update

update_, unsafeUpdate_ :: (Vector v a, Vector v Int) => v a -> v Int -> v a -> v a
update_ v indices values = v // zip (elements indices) (elements values)
unsafeUpdate_ = update_

accum, unsafeAccum :: Vector v a => (a -> b -> a) -> v a -> [(Int, b)] -> v a
accum f = changed "accum" (\v i x w -> case get v i w of Result w' old -> put v i (f old x) w')
unsafeAccum = accum

accumulate, unsafeAccumulate :: (Vector v a, Vector v (Int, b)) => (a -> b -> a) -> v a -> v (Int, b) -> v a
accumulate f v pairs = accum f v (elements pairs)
unsafeAccumulate = accumulate

accumulate_, unsafeAccumulate_ :: (Vector v a, Vector v Int, Vector v b) => (a -> b -> a) -> v a -> v Int -> v b -> v a
accumulate_ f v indices values = accum f v (zip (elements indices) (elements values))
unsafeAccumulate_ = accumulate_

backpermute, unsafeBackpermute :: (Vector v a, Vector v Int) => v a -> v Int -> v a
backpermute v indices = fromElements (size indices) (foldr pick [] (elements indices))
  where
    pick i later = checked "backpermute" v i (element v i (: later))
unsafeBackpermute = backpermute
