module Data.ByteString.Builder
  ( Builder, toLazyByteString, hPutBuilder, byteString, lazyByteString, shortByteString
  , char7, char8, charUtf8, string7, string8, stringUtf8, byteStringHex, lazyByteStringHex
  , int8, int16BE, int32BE, int64BE, int16LE, int32LE, int64LE
  , word8, word16BE, word32BE, word64BE, word16LE, word32LE, word64LE, floatBE, floatLE, doubleBE, doubleLE
  , intDec, int8Dec, int16Dec, int32Dec, int64Dec, integerDec, floatDec, doubleDec
  , wordDec, word8Dec, word16Dec, word32Dec, word64Dec, wordHex, word8Hex, word16Hex, word32Hex, word64Hex
  , int8HexFixed, int16HexFixed, int32HexFixed, int64HexFixed, floatHexFixed, doubleHexFixed
  , word8HexFixed, word16HexFixed, word32HexFixed, word64HexFixed
  ) where

import qualified Base.Bytes as Bytes
import Base.Bytes.Builder
import Base.Bytes.IO (putBytes)
import qualified Base.Bytes.Lazy as Lazy
import Base.IOError (Handle)
import Base.IntBits
import Base.Ints (ord)
import Base.Types (unsafeCoerce)
import Data.ByteString.Short (ShortByteString, fromShort)
import Data.Int
import Data.Word

foreign import prim "floatToBits" floatBits :: Float -> Int
foreign import prim "doubleToBits" doubleBits :: Double -> Int

toLazyByteString :: Builder -> Lazy.ByteString
toLazyByteString builder = Lazy.Lazy (toChunks builder)

hPutBuilder :: Handle -> Builder -> IO ()
hPutBuilder handle builder = mapM_ (putBytes handle) (toChunks builder)

byteString, byteStringHex :: Bytes.ByteString -> Builder
byteString = slice
byteStringHex s = foldMap (hexadecimal 2) (Bytes.unpack s)

lazyByteString, lazyByteStringHex :: Lazy.ByteString -> Builder
lazyByteString (Lazy.Lazy s) = slices s
lazyByteStringHex (Lazy.Lazy s) = foldMap byteStringHex s

shortByteString :: ShortByteString -> Builder
shortByteString s = slice (fromShort s)

char7, char8, charUtf8 :: Char -> Builder
char7 c = byte (ord c `bitAnd` 0x7F)
char8 c = byte (ord c)
charUtf8 c = anyChars [c]

string7, string8, stringUtf8 :: String -> Builder
string7 text = bytes [ord c `bitAnd` 0x7F | c <- text]
string8 text = bytes (unsafeCoerce text)
stringUtf8 = anyChars

-- | Each takes the number of bytes, or of digits, to write.
bigEndian, littleEndian, hexadecimal :: Int -> Int -> Builder
bigEndian count n = bytes [n `shiftRight` (8 * i) | i <- [count - 1, count - 2 .. 0]]
littleEndian count n = bytes [n `shiftRight` (8 * i) | i <- [0 .. count - 1]]
hexadecimal count n = bytes [digit ((n `shiftRight` (4 * i)) `bitAnd` 15) | i <- [count - 1, count - 2 .. 0]]
  where
    digit d = if d < 10 then ord '0' + d else ord 'a' - 10 + d

shortestHexadecimal :: Int -> Builder
shortestHexadecimal n = hexadecimal (max 1 ((bitLength n + 3) `quot` 4)) n

decimal :: Show a => a -> Builder
decimal n = string8 (show n)

intDec :: Int -> Builder
intDec = decimal

integerDec :: Integer -> Builder
integerDec = decimal

wordDec, wordHex :: Word -> Builder
wordDec = decimal
wordHex n = shortestHexadecimal (fromIntegral n)

int8, int8Dec, int8HexFixed :: Int8 -> Builder
int8 n = byte (fromIntegral n)
int8Dec = decimal
int8HexFixed n = hexadecimal 2 (fromIntegral n)

int16BE, int16LE, int16Dec, int16HexFixed :: Int16 -> Builder
int16BE n = bigEndian 2 (fromIntegral n)
int16LE n = littleEndian 2 (fromIntegral n)
int16Dec = decimal
int16HexFixed n = hexadecimal 4 (fromIntegral n)

int32BE, int32LE, int32Dec, int32HexFixed :: Int32 -> Builder
int32BE n = bigEndian 4 (fromIntegral n)
int32LE n = littleEndian 4 (fromIntegral n)
int32Dec = decimal
int32HexFixed n = hexadecimal 8 (fromIntegral n)

int64BE, int64LE, int64Dec, int64HexFixed :: Int64 -> Builder
int64BE n = bigEndian 8 (fromIntegral n)
int64LE n = littleEndian 8 (fromIntegral n)
int64Dec = decimal
int64HexFixed n = hexadecimal 16 (fromIntegral n)

word8, word8Dec, word8Hex, word8HexFixed :: Word8 -> Builder
word8 n = byte (fromIntegral n)
word8Dec = decimal
word8Hex n = shortestHexadecimal (fromIntegral n)
word8HexFixed n = hexadecimal 2 (fromIntegral n)

word16BE, word16LE, word16Dec, word16Hex, word16HexFixed :: Word16 -> Builder
word16BE n = bigEndian 2 (fromIntegral n)
word16LE n = littleEndian 2 (fromIntegral n)
word16Dec = decimal
word16Hex n = shortestHexadecimal (fromIntegral n)
word16HexFixed n = hexadecimal 4 (fromIntegral n)

word32BE, word32LE, word32Dec, word32Hex, word32HexFixed :: Word32 -> Builder
word32BE n = bigEndian 4 (fromIntegral n)
word32LE n = littleEndian 4 (fromIntegral n)
word32Dec = decimal
word32Hex n = shortestHexadecimal (fromIntegral n)
word32HexFixed n = hexadecimal 8 (fromIntegral n)

word64BE, word64LE, word64Dec, word64Hex, word64HexFixed :: Word64 -> Builder
word64BE n = bigEndian 8 (fromIntegral n)
word64LE n = littleEndian 8 (fromIntegral n)
word64Dec = decimal
word64Hex n = shortestHexadecimal (fromIntegral n)
word64HexFixed n = hexadecimal 16 (fromIntegral n)

floatBE, floatLE, floatDec, floatHexFixed :: Float -> Builder
floatBE x = bigEndian 4 (floatBits x)
floatLE x = littleEndian 4 (floatBits x)
floatDec = decimal
floatHexFixed x = hexadecimal 8 (floatBits x)

doubleBE, doubleLE, doubleDec, doubleHexFixed :: Double -> Builder
doubleBE x = bigEndian 8 (doubleBits x)
doubleLE x = littleEndian 8 (doubleBits x)
doubleDec = decimal
doubleHexFixed x = hexadecimal 16 (doubleBits x)
