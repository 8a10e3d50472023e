module Data.Text.Lazy.Builder.RealFloat (FPFormat (..), realFloat, formatRealFloat) where

import Data.Text.Lazy.Builder
import Numeric (showEFloat, showFFloat)

data FPFormat = Exponent | Fixed | Generic deriving (Enum, Read, Show)

realFloat :: RealFloat a => a -> Builder
realFloat = formatRealFloat Generic Nothing

formatRealFloat :: RealFloat a => FPFormat -> Maybe Int -> a -> Builder
formatRealFloat Exponent places x = fromString (showEFloat (fmap (max 1) places) x "")
formatRealFloat Fixed places x = fromString (showFFloat places x "")
formatRealFloat Generic places x = formatRealFloat (if isPlain then Fixed else Exponent) places x
  where
    isPlain = x == 0 || (abs x >= 0.1 && abs x < 1e7)
