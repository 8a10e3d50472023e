module Data.Array.Unboxed (UArray, module Data.Array.IArray) where

import Base.IArray (UArray)
import Data.Array.IArray
