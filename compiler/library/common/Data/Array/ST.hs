module Data.Array.ST (STArray, STUArray, runSTArray, runSTUArray, module Data.Array.MArray) where

import Base.MArray (STArray, STUArray, runSTArray, runSTUArray)
import Data.Array.MArray
