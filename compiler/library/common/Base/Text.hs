{-# LANGUAGE GeneralizedNewtypeDeriving, TypeFamilies #-}

-- | The strict Text and its instances.
module Base.Text (Text (..), bytesOf) where

import Base.Bytes (ByteString)
import qualified Base.Bytes.Utf8 as Utf8
import Base.NFData
import Data.String (IsString (..))
import qualified GHC.Exts as Exts
import Text.Printf (PrintfArg (..), formatString)

-- | Valid UTF-8, whose bytes are in the same order as its characters.
newtype Text = Text ByteString deriving (Eq, Ord, Semigroup, Monoid, NFData)

foreign import prim "coerce" bytesOf :: Text -> ByteString

instance Show Text where
  showsPrec precedence (Text s) = showsPrec precedence (Utf8.unpack s)

instance Read Text where
  readsPrec precedence text = [(fromString s, rest) | (s, rest) <- readsPrec precedence text]

instance IsString Text where
  fromString text = Text (Utf8.pack text)

instance PrintfArg Text where
  formatArg (Text s) = formatString (Utf8.unpack s)

instance Exts.IsList Text where
  type Item Text = Char
  fromList = fromString
  toList (Text s) = Utf8.unpack s
