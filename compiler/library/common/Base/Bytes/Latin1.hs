-- | Bytes as the first 256 characters.
module Base.Bytes.Latin1 (c2w, w2c, onBytes, isSpaceWord8, isSpaceChar8) where

import Base.IntBits
import Base.Ints (ord)
import Base.Types (unsafeCoerce)
import Data.Word (Word8)

c2w :: Char -> Word8
c2w c = unsafeCoerce (ord c `bitAnd` 0xFF)

foreign import prim "coerce" w2c :: Word8 -> Char

onBytes :: (Char -> Char -> Char) -> Word8 -> Word8 -> Word8
onBytes f a b = c2w (f (w2c a) (w2c b))

isSpaceWord8 :: Word8 -> Bool
isSpaceWord8 = unsafeCoerce isSpaceChar8

isSpaceChar8 :: Char -> Bool
isSpaceChar8 c = if ord c > 32 then ord c == 0xA0 else ord c == 32 || unsignedLess (ord c - 9) 5
