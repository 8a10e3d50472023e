module Data.Array.Base
  ( IArray (bounds, numElements, unsafeArray, unsafeAt, unsafeReplace, unsafeAccum, unsafeAccumArray), UArray
  , array, listArray, accumArray, (!), indices, elems, assocs, (//), accum, amap, ixmap
  , MArray (getBounds, getNumElements, newArray, newArray_, unsafeNewArray_, unsafeRead, unsafeWrite)
  , STUArray, newListArray, readArray, writeArray, mapArray, mapIndices, getElems, getAssocs
  , freeze, thaw, unsafeFreeze, unsafeThaw
  ) where

import Base.IArray
import Base.MArray
