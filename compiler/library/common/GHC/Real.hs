module GHC.Real (module Exported, Ratio (..)) where

import Base.Real (Ratio (..))
import Data.Ratio as Exported (denominator, numerator, (%))
import Prelude as Exported
  ( Fractional (..), Integral (..), Rational, Real (..), RealFrac (..), even, fromIntegral, gcd, lcm, odd, realToFrac
  , (^), (^^) )
