{-# LANGUAGE GeneralizedNewtypeDeriving #-}

module Data.Text.Lazy.Builder
  ( Builder, toLazyText, toLazyTextWith, singleton, fromText, fromLazyText, fromString, flush
  ) where

import qualified Base.Bytes.Builder as Bytes
import qualified Base.Text as Strict
import Base.Text.Lazy
import qualified Data.String as String

newtype Builder = Builder Bytes.Builder deriving (Semigroup, Monoid)

instance String.IsString Builder where
  fromString = fromString

instance Eq Builder where
  a == b = toLazyText a == toLazyText b

instance Ord Builder where
  compare a b = compare (toLazyText a) (toLazyText b)

instance Show Builder where
  show builder = show (toLazyText builder)

toLazyText :: Builder -> Text
toLazyText (Builder builder) = Lazy (Bytes.toChunks builder)

-- | The size is only a hint, and buffers here start small and grow.
toLazyTextWith :: Int -> Builder -> Text
toLazyTextWith _ = toLazyText

singleton :: Char -> Builder
singleton c = Builder (Bytes.chars [c])

fromText :: Strict.Text -> Builder
fromText (Strict.Text s) = Builder (Bytes.slice s)

fromLazyText :: Text -> Builder
fromLazyText (Lazy s) = Builder (Bytes.slices s)

fromString :: String -> Builder
fromString text = Builder (Bytes.chars text)

flush :: Builder
flush = Builder Bytes.flush
