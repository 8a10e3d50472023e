{-# LANGUAGE GeneralizedNewtypeDeriving #-}

module Data.Int (Int, Int8, Int16, Int32, Int64) where

import Base.Ix
import Base.Narrow
import Base.Read
import Data.Bits

newtype Int8 = Int8 (Narrow Int8) deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Ix, Bits, FiniteBits)

instance Width Int8 where
  wrapped n = signExtended 56 n
  nameOf _ = "Int8"

instance Show Int8 where
  showsPrec precedence (Int8 n) = showsPrec precedence n

instance Read Int8 where
  readsPrec = readWhole

newtype Int16 = Int16 (Narrow Int16) deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Ix, Bits, FiniteBits)

instance Width Int16 where
  wrapped n = signExtended 48 n
  nameOf _ = "Int16"

instance Show Int16 where
  showsPrec precedence (Int16 n) = showsPrec precedence n

instance Read Int16 where
  readsPrec = readWhole

newtype Int32 = Int32 (Narrow Int32) deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Ix, Bits, FiniteBits)

instance Width Int32 where
  wrapped n = signExtended 32 n
  nameOf _ = "Int32"

instance Show Int32 where
  showsPrec precedence (Int32 n) = showsPrec precedence n

instance Read Int32 where
  readsPrec = readWhole

newtype Int64 = Int64 Int deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Ix, Bits, FiniteBits)

instance Show Int64 where
  showsPrec precedence (Int64 n) = showsPrec precedence n

instance Read Int64 where
  readsPrec = readWhole
