module GHC.Arr (module Data.Array, STArray, amap, numElements, unsafeAt) where

import Data.Array
import qualified Data.Array.Base as Any
import Data.Array.ST (STArray)

amap :: (a -> b) -> Array i a -> Array i b
amap = fmap

numElements :: Array i e -> Int
numElements = length

unsafeAt :: Ix i => Array i e -> Int -> e
unsafeAt = Any.unsafeAt
