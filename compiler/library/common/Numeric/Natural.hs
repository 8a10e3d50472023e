{-# LANGUAGE GeneralizedNewtypeDeriving #-}

module Numeric.Natural (Natural) where

import Base.Ix
import Base.NFData
import Base.Real (Integral (..))
import Base.Types (unsafeCoerce)
import Control.Exception (ArithException (Underflow), throw)
import Data.Bits
import Text.Printf (PrintfArg (..))

-- | An Integer that is not negative.
newtype Natural = Natural Integer deriving (Eq, Ord, Real, Ix)

checked :: Integer -> Natural
checked n = if n < 0 then throw Underflow else Natural n

instance Show Natural where
  showsPrec precedence (Natural n) = showsPrec precedence n

instance Read Natural where
  readsPrec precedence text = [(Natural n, rest) | (n, rest) <- readsPrec precedence text, n >= 0]

instance Num Natural where
  Natural a + Natural b = Natural (a + b)
  Natural a - Natural b = checked (a - b)
  Natural a * Natural b = Natural (a * b)
  negate (Natural n) = checked (negate n)
  abs = unsafeCoerce
  signum (Natural n) = Natural (signum n)
  fromInteger = checked

instance Enum Natural where
  succ n = n + Natural 1
  pred n = n - Natural 1
  toEnum n = if n < 0 then error "toEnum: unexpected negative Int" else Natural (toInteger n)
  fromEnum (Natural n) = let i = fromInteger n in if i < 0 then error "fromEnum: out of Int range" else i
  enumFrom (Natural n) = unsafeCoerce (enumFrom n)
  enumFromTo (Natural a) (Natural b) = unsafeCoerce (enumFromTo a b)
  enumFromThen (Natural a) (Natural b) = unsafeCoerce (if b >= a then enumFromThen a b else enumFromThenTo a b 0)
  enumFromThenTo (Natural a) (Natural b) (Natural c) = unsafeCoerce (enumFromThenTo a b c)

instance Integral Natural where
  quot = unsafeCoerce (quot :: Integer -> Integer -> Integer)
  rem = unsafeCoerce (rem :: Integer -> Integer -> Integer)
  div = quot
  mod = rem
  quotRem = unsafeCoerce (quotRem :: Integer -> Integer -> (Integer, Integer))
  divMod = quotRem
  toInteger = unsafeCoerce
  commonDivisor (Natural a) (Natural b) = Natural (gcd a b)

instance Bits Natural where
  Natural a .&. Natural b = Natural (a .&. b)
  Natural a .|. Natural b = Natural (a .|. b)
  xor (Natural a) (Natural b) = Natural (xor a b)
  complement _ = error "Bits.complement: Natural complement undefined"
  shiftL (Natural n) by = Natural (shiftL n by)
  shiftR (Natural n) by = Natural (shiftR n by)
  rotate = shift
  zeroBits = Natural 0
  bit i = Natural (bit i)
  clearBit (Natural n) i = Natural (clearBit n i)
  testBit (Natural n) = testBit n
  bitSizeMaybe _ = Nothing
  bitSize _ = error "Data.Bits.bitSize(Natural)"
  popCount (Natural n) = popCount n
  isSigned _ = False

instance NFData Natural where
  rnf = rwhnf

instance PrintfArg Natural where
  formatArg (Natural n) = formatArg n
