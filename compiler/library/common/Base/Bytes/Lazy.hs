{-# LANGUAGE TypeFamilies #-}

-- | The lazy ByteString and its instances.
module Base.Bytes.Lazy (ByteString (..), chunksOf) where

import qualified Base.Bytes as Bytes
import qualified Base.Bytes.Builder as Builder
import Base.Bytes.Chunks (Chunks)
import qualified Base.Bytes.Chunks as Chunks
import Base.NFData
import Base.Types (unsafeCoerce)
import Data.String (IsString (..))
import Data.Word (Word8)
import qualified GHC.Exts as Exts

newtype ByteString = Lazy Chunks

foreign import prim "coerce" chunksOf :: ByteString -> Chunks

instance Eq ByteString where
  Lazy a == Lazy b = Chunks.compare a b == EQ

instance Ord ByteString where
  compare (Lazy a) (Lazy b) = Chunks.compare a b

instance Semigroup ByteString where
  Lazy a <> Lazy b = Lazy (a ++ b)

instance Monoid ByteString where
  mempty = Lazy []
  mconcat parts = Lazy (concatMap chunksOf parts)

instance Show ByteString where
  showsPrec precedence (Lazy s) = showsPrec precedence (unsafeCoerce (concatMap Bytes.unpack s) :: String)

instance Read ByteString where
  readsPrec precedence text = [(fromString s, rest) | (s, rest) <- readsPrec precedence text]

instance IsString ByteString where
  fromString text = Lazy (Builder.toChunks (Builder.bytes (unsafeCoerce text)))

instance NFData ByteString where
  rnf (Lazy s) = elements s

instance Exts.IsList ByteString where
  type Item ByteString = Word8
  fromList bytes = fromString (unsafeCoerce bytes)
  toList (Lazy s) = unsafeCoerce (concatMap Bytes.unpack s)
