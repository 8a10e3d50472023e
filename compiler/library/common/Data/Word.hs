{-# LANGUAGE GeneralizedNewtypeDeriving #-}

module Data.Word
  ( Word, Word8, Word16, Word32, Word64
  , byteSwap16, byteSwap32, byteSwap64, bitReverse8, bitReverse16, bitReverse32, bitReverse64
  ) where

import Base.Ix
import Base.Narrow
import Base.Read
import Data.Bits

newtype Word8 = Word8 (Narrow Word8) deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Ix, Bits, FiniteBits)

instance Width Word8 where
  wrapped n = Narrow (n .&. 0xFF)
  nameOf _ = "Word8"

instance Show Word8 where
  showsPrec precedence (Word8 n) = showsPrec precedence n

instance Read Word8 where
  readsPrec = readWhole

newtype Word16 = Word16 (Narrow Word16) deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Ix, Bits, FiniteBits)

instance Width Word16 where
  wrapped n = Narrow (n .&. 0xFFFF)
  nameOf _ = "Word16"

instance Show Word16 where
  showsPrec precedence (Word16 n) = showsPrec precedence n

instance Read Word16 where
  readsPrec = readWhole

newtype Word32 = Word32 (Narrow Word32) deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Ix, Bits, FiniteBits)

instance Width Word32 where
  wrapped n = Narrow (n .&. 0xFFFFFFFF)
  nameOf _ = "Word32"

instance Show Word32 where
  showsPrec precedence (Word32 n) = showsPrec precedence n

instance Read Word32 where
  readsPrec = readWhole

newtype Word64 = Word64 Word deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Ix, Bits, FiniteBits)

instance Show Word64 where
  showsPrec precedence (Word64 n) = showsPrec precedence n

instance Read Word64 where
  readsPrec = readWhole

-- | Reverses the order of the groups of this many bits.
reversedBy :: (FiniteBits a, Num a) => Int -> a -> a
reversedBy size x = foldl append 0 [0, size .. finiteBitSize x - 1]
  where
    append total place = shiftL total size .|. (shiftR x place .&. (bit size - 1))

byteSwap16, bitReverse16 :: Word16 -> Word16
byteSwap16 = reversedBy 8
bitReverse16 = reversedBy 1

byteSwap32, bitReverse32 :: Word32 -> Word32
byteSwap32 = reversedBy 8
bitReverse32 = reversedBy 1

byteSwap64, bitReverse64 :: Word64 -> Word64
byteSwap64 = reversedBy 8
bitReverse64 = reversedBy 1

bitReverse8 :: Word8 -> Word8
bitReverse8 = reversedBy 1
