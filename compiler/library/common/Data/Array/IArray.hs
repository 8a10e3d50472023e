module Data.Array.IArray
  ( module Data.Ix, IArray (bounds), Array
  , array, listArray, accumArray, (!), indices, elems, assocs, (//), accum, amap, ixmap
  ) where

import Base.IArray
import Data.Ix
