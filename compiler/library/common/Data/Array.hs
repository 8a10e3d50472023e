module Data.Array
  ( module Data.Ix, Array, array, listArray, accumArray, (!), bounds, indices, elems, assocs, (//), accum, ixmap
  ) where

import Base.Array
import Data.Ix

array :: Ix i => (i, i) -> [(i, e)] -> Array i e
array = fromAssociations undefinedElement

listArray :: Ix i => (i, i) -> [e] -> Array i e
listArray = fromElements undefinedElement
