{-# LANGUAGE ScopedTypeVariables #-}

-- | Whole numbers of fewer than 64 bits. The types of Data.Int and Data.Word all take their instances from here.
module Base.Narrow (Narrow (..), Width (..), signExtended) where

import Base.Enum
import Base.IntBits
import Base.Ints
import Base.Ix
import Base.Num
import Base.Real
import Base.Types (unsafeCoerce)
import Base.Word
import Data.Bits
import Machine.Failure (overflow)
import qualified Machine.Int as Int

-- | The Int of the same value.
newtype Narrow w = Narrow Int

class Width w where
  -- | Keeps the low bits.
  wrapped :: Int -> Narrow w

  nameOf :: Narrow w -> String

-- | The signed number in the bits that are left when this many are dropped from the top.
signExtended :: Int -> Int -> Narrow w
signExtended spare n = Narrow (shiftRight (shiftLeft n spare) spare)

instance Eq (Narrow w) where
  (==) = unsafeCoerce (Int.==)
  (/=) = unsafeCoerce (Int./=)

instance Ord (Narrow w) where
  compare (Narrow a) (Narrow b) = compare a b
  (<) = unsafeCoerce (Int.<)
  (<=) = unsafeCoerce (Int.<=)
  (>) = unsafeCoerce (Int.>)
  (>=) = unsafeCoerce (Int.>=)

instance Show (Narrow w) where
  showsPrec precedence (Narrow n) = showsPrec precedence n

instance Width w => Bounded (Narrow w) where
  minBound = complement maxBound
  maxBound = let ones = -1 in if isSigned ones then clearBit ones (finiteBitSize ones - 1) else ones

instance Width w => Num (Narrow w) where
  Narrow a + Narrow b = wrapped (a + b)
  Narrow a - Narrow b = wrapped (a - b)
  Narrow a * Narrow b = wrapped (a * b)
  negate (Narrow n) = wrapped (negate n)
  abs (Narrow n) = wrapped (abs n)
  signum (Narrow n) = Narrow (signum n)
  fromInteger n = wrapped (fromInteger n)
  fromInt = wrapped
  fromHighWord = wrapped

instance Width w => Real (Narrow w) where
  toRational (Narrow n) = toRational n

instance Width w => Integral (Narrow w) where
  quot (Narrow n) (Narrow d) = if d > 0 then Narrow (quot n d) else exactly (quot n d) overflow
  div (Narrow n) (Narrow d) = if d > 0 then Narrow (div n d) else exactly (div n d) overflow
  rem = unsafeCoerce Int.rem
  mod = unsafeCoerce Int.mod
  quotRem n d = let r = rem n d in r `seq` (quot n d, r)
  divMod n d = let r = mod n d in r `seq` (div n d, r)
  toInteger (Narrow n) = toInteger n
  toNum (Narrow n) = fromInt n

-- | This number if it fits, and otherwise the other.
exactly :: Width w => Int -> Narrow w -> Narrow w
exactly n other = let kept = wrapped n in if kept == Narrow n then kept else other

instance Width w => Enum (Narrow w) where
  succ x@(Narrow n) = exactly (n + 1) (pastBound "succ" (nameOf x) "maxBound")
  pred x@(Narrow n) = exactly (n - 1) (pastBound "pred" (nameOf x) "minBound")
  toEnum n = exactly n (outOfBounds (nameOf least) n (least, maxBound))
    where
      least = minBound :: Narrow w
  fromEnum = unsafeCoerce
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen
  enumFromTo = unsafeCoerce intRange
  enumFromThenTo = unsafeCoerce intSteps

instance Ix (Narrow w) where
  range (Narrow low, Narrow high) = unsafeCoerce (intRange low high)
  index bounds i = if inRange bounds i then offset bounds i else outsideArray
  inRange (low, high) i = low <= i && i <= high
  offset (Narrow low, _) (Narrow i) = i - low

instance Width w => Bits (Narrow w) where
  (.&.) = unsafeCoerce bitAnd
  (.|.) = unsafeCoerce bitOr
  xor = unsafeCoerce bitXor
  complement (Narrow n) = wrapped (-1 - n)
  shiftL (Narrow n) by = wrapped (shiftL n by)
  shiftR = unsafeCoerce (shiftR :: Int -> Int -> Int)
  unsafeShiftL (Narrow n) by = wrapped (shiftLeft n by)
  unsafeShiftR = unsafeCoerce shiftRight
  rotate x by = wrapped (shiftLeft (unsigned x) up .|. shiftRight (unsigned x) (finiteBitSize x - up))
    where
      up = by `mod` finiteBitSize x
  zeroBits = Narrow 0
  bit = bitDefault
  testBit = testBitDefault
  bitSizeMaybe x = Just (finiteBitSize x)
  popCount x = countOnes (unsigned x)
  isSigned x = wrapped (-1) < (Narrow 0 `asTypeOf` x)

instance Width w => FiniteBits (Narrow w) where
  finiteBitSize x
    | vanishes 0x100 = 8
    | vanishes 0x10000 = 16
    | otherwise = 32
    where
      vanishes n = wrapped n == (Narrow 0 `asTypeOf` x)
  countLeadingZeros x = finiteBitSize x - bitLength (unsigned x)
  countTrailingZeros x@(Narrow n) = min (finiteBitSize x) (trailingZeros n)

unsigned :: Width w => Narrow w -> Int
unsigned x@(Narrow n) = n .&. (bit (finiteBitSize x) - 1)
