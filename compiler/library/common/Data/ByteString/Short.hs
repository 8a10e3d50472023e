{-# LANGUAGE GeneralizedNewtypeDeriving, TypeFamilies #-}

module Data.ByteString.Short (ShortByteString, toShort, fromShort, pack, unpack, empty, null, length, index) where

import Base.NFData
import qualified Data.ByteString as B
import Data.String (IsString (..))
import Data.Word (Word8)
import qualified GHC.Exts as Exts
import Prelude hiding (length, null)

-- | It has an array to itself.
newtype ShortByteString = Short B.ByteString deriving (Eq, Ord, Semigroup, Monoid, IsString, NFData)

instance Show ShortByteString where
  showsPrec precedence (Short s) = showsPrec precedence s

instance Read ShortByteString where
  readsPrec precedence text = [(Short s, rest) | (s, rest) <- readsPrec precedence text]

toShort :: B.ByteString -> ShortByteString
toShort s = Short (B.copy s)

fromShort :: ShortByteString -> B.ByteString
fromShort (Short s) = s

pack :: [Word8] -> ShortByteString
pack bytes = Short (B.pack bytes)

unpack :: ShortByteString -> [Word8]
unpack (Short s) = B.unpack s

empty :: ShortByteString
empty = Short B.empty

null :: ShortByteString -> Bool
null (Short s) = B.null s

length :: ShortByteString -> Int
length (Short s) = B.length s

index :: ShortByteString -> Int -> Word8
index (Short s) i
  | i >= 0 && i < B.length s = B.index s i
  | otherwise = error ("Data.ByteString.Short.index: error in array index; " ++ show i ++ " not in range [0.." ++ show (B.length s) ++ ")")

instance Exts.IsList ShortByteString where
  type Item ShortByteString = Word8
  fromList = pack
  toList = unpack
