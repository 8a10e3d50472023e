module GHC.Arr (module Data.Array, STArray, amap, numElements, unsafeAt) where

import Base.IArray (atOffset)
import Data.Array
import Data.Array.ST (STArray)

amap :: (a -> b) -> Array i a -> Array i b
amap = fmap

numElements :: Array i e -> Int
numElements = length

unsafeAt :: Array i e -> Int -> e
unsafeAt = atOffset
