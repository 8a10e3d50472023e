module Data.Array.Base
  ( IArray (bounds, numElements, unsafeAt), UArray
  , array, listArray, accumArray, (!), indices, elems, assocs, (//), accum, amap, ixmap
  , MArray (..), STUArray, newListArray, readArray, writeArray, mapArray, mapIndices, getElems, getAssocs
  , freeze, thaw, unsafeFreeze, unsafeThaw
  ) where

import Base.IArray
import Base.MArray
