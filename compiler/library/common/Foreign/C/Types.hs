{-# LANGUAGE DerivingStrategies, GeneralizedNewtypeDeriving #-}

-- | The types of C's maths library.
module Foreign.C.Types (CDouble (..), CFloat (..), CInt (..)) where

import Data.Bits
import Data.Int

newtype CDouble = CDouble Double
  deriving newtype (Eq, Ord, Show, Read, Enum, Num, Real, Fractional, Floating, RealFrac, RealFloat)

newtype CFloat = CFloat Float
  deriving newtype (Eq, Ord, Show, Read, Enum, Num, Real, Fractional, Floating, RealFrac, RealFloat)

newtype CInt = CInt Int32
  deriving newtype (Eq, Ord, Show, Read, Enum, Bounded, Num, Real, Integral, Bits, FiniteBits)
