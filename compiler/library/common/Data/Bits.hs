module Data.Bits
  ( Bits (..), FiniteBits (..), bitDefault, testBitDefault, popCountDefault, toIntegralSized
  ) where

import Base.IntBits
import Base.Types (unsafeCoerce)
import Base.Word
import Machine.Failure (overflow)
import Machine.Integer

infixl 8 `shift`, `rotate`, `shiftL`, `shiftR`, `rotateL`, `rotateR`
infixl 7 .&.
infixl 6 `xor`
infixl 5 .|.

class Eq a => Bits a where
  (.&.), (.|.), xor :: a -> a -> a
  complement :: a -> a
  shift, rotate, setBit, clearBit, complementBit :: a -> Int -> a
  shiftL, shiftR, unsafeShiftL, unsafeShiftR, rotateL, rotateR :: a -> Int -> a
  zeroBits :: a
  bit :: Int -> a
  testBit :: a -> Int -> Bool
  bitSizeMaybe :: a -> Maybe Int
  bitSize, popCount :: a -> Int
  isSigned :: a -> Bool
  shift x by = if by >= 0 then shiftL x by else shiftR x (negate by)
  rotate x by = if by >= 0 then rotateL x by else rotateR x (negate by)
  setBit x i = x .|. bit i
  clearBit x i = x .&. complement (bit i)
  complementBit x i = x `xor` bit i
  shiftL = shift
  shiftR x by = shift x (negate by)
  unsafeShiftL = shiftL
  unsafeShiftR = shiftR
  rotateL = rotate
  rotateR x by = rotate x (negate by)
  zeroBits = clearBit (bit 0) 0
  bitSize x = maybe (error "bitSize is undefined") id (bitSizeMaybe x)

class Bits a => FiniteBits a where
  finiteBitSize, countLeadingZeros, countTrailingZeros :: a -> Int
  countLeadingZeros x = length (takeWhile (not . testBit x) (reverse [0 .. finiteBitSize x - 1]))
  countTrailingZeros x = length (takeWhile (not . testBit x) [0 .. finiteBitSize x - 1])

bitDefault :: (Bits a, Num a) => Int -> a
bitDefault i = 1 `shiftL` i

testBitDefault :: (Bits a, Num a) => a -> Int -> Bool
testBitDefault x i = x .&. bit i /= 0

popCountDefault :: (Bits a, Num a) => a -> Int
popCountDefault x = length (takeWhile (/= 0) (iterate (\n -> n .&. (n - 1)) x))

toIntegralSized :: (Integral a, Integral b, Bits a, Bits b) => a -> Maybe b
toIntegralSized x = let y = fromIntegral x in if toInteger y == toInteger x then Just y else Nothing

-- | What a shift gives when its amount is not from 0 to 63.
shiftedOut :: Int -> Int -> Int
shiftedOut by fill = if by < 0 then overflow else fill

instance Bits Int where
  (.&.) = bitAnd
  (.|.) = bitOr
  xor = bitXor
  complement n = -1 - n
  shiftL n by = if unsignedLess by 64 then shiftLeft n by else shiftedOut by 0
  shiftR n by = if unsignedLess by 64 then shiftRight n by else shiftedOut by (shiftRight n 63)
  unsafeShiftL = shiftLeft
  unsafeShiftR = shiftRight
  rotate n by = shiftLeft n by .|. unsignedShiftRight n (negate by)
  zeroBits = 0
  bit = bitDefault
  testBit = testBitDefault
  bitSizeMaybe _ = Just 64
  popCount = countOnes
  isSigned _ = True

instance FiniteBits Int where
  finiteBitSize _ = 64
  countLeadingZeros = leadingZeros
  countTrailingZeros = trailingZeros

instance Bits Word where
  (.&.) = unsafeCoerce bitAnd
  (.|.) = unsafeCoerce bitOr
  xor = unsafeCoerce bitXor
  complement (Word n) = Word (-1 - n)
  shiftL = unsafeCoerce (shiftL :: Int -> Int -> Int)
  shiftR (Word n) by = Word (if unsignedLess by 64 then unsignedShiftRight n by else shiftedOut by 0)
  unsafeShiftL = unsafeCoerce shiftLeft
  unsafeShiftR = unsafeCoerce unsignedShiftRight
  rotate (Word n) by = Word (rotate n by)
  zeroBits = Word 0
  bit = bitDefault
  testBit (Word n) = testBit n
  bitSizeMaybe _ = Just 64
  popCount = unsafeCoerce countOnes
  isSigned _ = False

instance FiniteBits Word where
  finiteBitSize _ = 64
  countLeadingZeros = unsafeCoerce leadingZeros
  countTrailingZeros = unsafeCoerce trailingZeros

instance Bits Integer where
  (.&.) = integerBitwise bitAnd
  (.|.) = integerBitwise bitOr
  xor = integerBitwise bitXor
  complement n = -1 - n
  shiftL n by = if by < 0 then overflow else integerShiftLeft n by
  shiftR n by = if by < 0 then overflow else integerShiftRight n by
  rotate = shift
  zeroBits = 0
  bit = bitDefault
  testBit n i = if i < 0 then overflow else bitAnd (integerBitsFrom n i) 1 /= 0
  bitSizeMaybe _ = Nothing
  bitSize _ = error "Data.Bits.bitSize(Integer)"
  popCount n
    | n < 0 = negate (popCount (negate n))
    | otherwise = sum [countOnes (integerBitsFrom n i) | i <- [0, 64 .. integerBitLength n - 1]]
  isSigned _ = True

instance Bits Bool where
  (.&.) = (&&)
  (.|.) = (||)
  xor = (/=)
  complement = not
  shift b by = by == 0 && b
  rotate b _ = b
  bit i = i == 0
  testBit = shift
  bitSizeMaybe _ = Just 1
  popCount = fromEnum
  isSigned _ = False

instance FiniteBits Bool where
  finiteBitSize _ = 1
