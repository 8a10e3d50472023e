module GHC.Float
  ( Double, Float, Floating (..), RealFloat, floatToDigits, fromRat, showFloat
  , float2Double, double2Float, int2Double, int2Float, double2Int, float2Int
  , castDoubleToWord64, castWord64ToDouble, castFloatToWord32, castWord32ToFloat
  ) where

import Data.Word
import Numeric

foreign import prim "coerce" float2Double :: Float -> Double
foreign import prim "doubleToFloat" double2Float :: Double -> Float
foreign import prim "intToDouble" int2Double :: Int -> Double
foreign import prim "intToFloat" int2Float :: Int -> Float
foreign import prim "doubleToInt" double2Int :: Double -> Int
foreign import prim "doubleToInt" float2Int :: Float -> Int
foreign import prim "doubleToBits" castDoubleToWord64 :: Double -> Word64
foreign import prim "doubleFromBits" castWord64ToDouble :: Word64 -> Double
foreign import prim "floatToBits" castFloatToWord32 :: Float -> Word32
foreign import prim "floatFromBits" castWord32ToFloat :: Word32 -> Float
