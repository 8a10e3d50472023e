{-# LANGUAGE NoImplicitPrelude #-}

-- | The primitives of `large` that treat an Int as 64 bits. A shift takes its amount modulo 64.
module Base.IntBits
  ( bitAnd, bitOr, bitXor, shiftLeft, shiftRight, unsignedShiftRight
  , countOnes, leadingZeros, trailingZeros, bitLength
  , unsignedLess, unsignedAtMost, unsignedQuot, unsignedRem, multiplyHigh
  ) where

import Base.Types
import Machine.Int

infixl 8 `shiftLeft`, `shiftRight`, `unsignedShiftRight`
infixl 7 `bitAnd`
infixl 6 `bitXor`
infixl 5 `bitOr`

foreign import prim "intAnd" bitAnd :: Int -> Int -> Int
foreign import prim "intOr" bitOr :: Int -> Int -> Int
foreign import prim "intXor" bitXor :: Int -> Int -> Int
foreign import prim "intShiftLeft" shiftLeft :: Int -> Int -> Int
foreign import prim "intShiftRight" shiftRight :: Int -> Int -> Int
foreign import prim "wordShiftRight" unsignedShiftRight :: Int -> Int -> Int
foreign import prim "intPopCount" countOnes :: Int -> Int
foreign import prim "intLeadingZeros" leadingZeros :: Int -> Int
foreign import prim "intTrailingZeros" trailingZeros :: Int -> Int
foreign import prim "wordLt" unsignedLess :: Int -> Int -> Bool
foreign import prim "wordLe" unsignedAtMost :: Int -> Int -> Bool
foreign import prim "wordQuot" unsignedQuot :: Int -> Int -> Int
foreign import prim "wordRem" unsignedRem :: Int -> Int -> Int
foreign import prim "wordMulHigh" multiplyHigh :: Int -> Int -> Int

bitLength :: Int -> Int
bitLength n = 64 - leadingZeros n
