module Data.Array.Unsafe (unsafeFreeze, unsafeThaw) where

import Base.MArray
