module Data.Array.IO (IOArray, IOUArray, module Data.Array.MArray) where

import Base.MArray (IOArray, IOUArray)
import Data.Array.MArray
