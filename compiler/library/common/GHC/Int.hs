{-# LANGUAGE MagicHash, PatternSynonyms #-}

module GHC.Int (Int (I#), Int8 (I8#), Int16 (I16#), Int32 (I32#), Int64 (I64#)) where

import Base.Boxes
import Data.Int
