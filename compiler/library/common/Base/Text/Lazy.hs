{-# LANGUAGE GeneralizedNewtypeDeriving, TypeFamilies #-}

-- | The lazy Text and its instances.
module Base.Text.Lazy (Text (..)) where

import qualified Base.Bytes.Builder as Builder
import Base.Bytes.Chunks (Chunks)
import qualified Base.Bytes.Chunks as Chunks
import qualified Base.Bytes.Utf8 as Utf8
import Base.NFData
import Data.String (IsString (..))
import qualified GHC.Exts as Exts
import Text.Printf (PrintfArg (..), formatString)

-- | No character is split between chunks.
newtype Text = Lazy Chunks deriving (Semigroup, Monoid)

instance Eq Text where
  Lazy a == Lazy b = Chunks.compare a b == EQ

instance Ord Text where
  compare (Lazy a) (Lazy b) = Chunks.compare a b

instance Show Text where
  showsPrec precedence (Lazy s) = showsPrec precedence (concatMap Utf8.unpack s)

instance Read Text where
  readsPrec precedence text = [(fromString s, rest) | (s, rest) <- readsPrec precedence text]

instance IsString Text where
  fromString text = Lazy (Builder.toChunks (Builder.chars text))

instance NFData Text where
  rnf (Lazy s) = elements s

instance PrintfArg Text where
  formatArg (Lazy s) = formatString (concatMap Utf8.unpack s)

instance Exts.IsList Text where
  type Item Text = Char
  fromList = fromString
  toList (Lazy s) = concatMap Utf8.unpack s
