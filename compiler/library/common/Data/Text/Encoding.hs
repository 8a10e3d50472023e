module Data.Text.Encoding
  ( decodeUtf8, decodeUtf8', decodeUtf8With, decodeASCII, decodeLatin1, encodeUtf8, encodeUtf8Builder
  , decodeUtf16LE, decodeUtf16BE, decodeUtf32LE, decodeUtf32BE, encodeUtf16LE, encodeUtf16BE, encodeUtf32LE, encodeUtf32BE
  , decodeUtf16LEWith, decodeUtf16BEWith, decodeUtf32LEWith, decodeUtf32BEWith
  , Decoding (..), streamDecodeUtf8, streamDecodeUtf8With
  ) where

import Base.Bytes (ByteString)
import qualified Base.Bytes as Bytes
import Base.Bytes.Builder (Builder, slice)
import qualified Base.Bytes.Utf8 as Utf8
import Base.Ints (unsafeChr)
import Base.Text
import Base.Text.Codecs (Order (..))
import qualified Base.Text.Codecs as Codecs
import Data.String (fromString)
import Data.Text.Encoding.Error

decodeUtf8, decodeASCII, decodeLatin1 :: ByteString -> Text
decodeUtf8 = decodeUtf8With strictDecode
decodeASCII = decodeUtf8
decodeLatin1 s = fromString (map unsafeChr (Bytes.unpack s))

decodeUtf8' :: ByteString -> Either UnicodeException Text
decodeUtf8' s = Codecs.attempt (decodeUtf8 s)

decodeUtf8With :: OnDecodeError -> ByteString -> Text
decodeUtf8With onError s = case Codecs.decodeUtf8 place onError s of
  (parts, unfinished) -> Text (Bytes.concat (parts ++ Codecs.giveUpOn place onError unfinished))
  where
    place = "Data.Text.Internal.Encoding.decodeUtf8"

data Decoding = Some Text ByteString (ByteString -> Decoding)

instance Show Decoding where
  showsPrec precedence (Some text left _) = showParen (precedence > 10) $
    showString "Some " . showsPrec 11 text . showChar ' ' . showsPrec 11 left . showString " _"

streamDecodeUtf8 :: ByteString -> Decoding
streamDecodeUtf8 = streamDecodeUtf8With strictDecode

streamDecodeUtf8With :: OnDecodeError -> ByteString -> Decoding
streamDecodeUtf8With onError s = case Codecs.decodeUtf8 "Data.Text.Internal.Encoding.streamDecodeUtf8With" onError s of
  (parts, left) -> Some (Text (Bytes.concat parts)) left (\more -> streamDecodeUtf8With onError (left <> more))

encodeUtf8 :: Text -> ByteString
encodeUtf8 = bytesOf

encodeUtf8Builder :: Text -> Builder
encodeUtf8Builder (Text s) = slice s

decodeUtf16LE, decodeUtf16BE, decodeUtf32LE, decodeUtf32BE :: ByteString -> Text
decodeUtf16LE = decodeUtf16LEWith strictDecode
decodeUtf16BE = decodeUtf16BEWith strictDecode
decodeUtf32LE = decodeUtf32LEWith strictDecode
decodeUtf32BE = decodeUtf32BEWith strictDecode

decodeUtf16LEWith, decodeUtf16BEWith, decodeUtf32LEWith, decodeUtf32BEWith :: OnDecodeError -> ByteString -> Text
decodeUtf16LEWith = decodeBy Codecs.decodeUtf16 LE
decodeUtf16BEWith = decodeBy Codecs.decodeUtf16 BE
decodeUtf32LEWith = decodeBy Codecs.decodeUtf32 LE
decodeUtf32BEWith = decodeBy Codecs.decodeUtf32 BE

decodeBy :: (String -> Order -> OnDecodeError -> [Int] -> String) -> Order -> OnDecodeError -> ByteString -> Text
decodeBy decode order onError s = fromString (decode "Data.Text.Internal.Encoding.Fusion" order onError (Bytes.unpack s))

encodeUtf16LE, encodeUtf16BE, encodeUtf32LE, encodeUtf32BE :: Text -> ByteString
encodeUtf16LE = encodeBy Codecs.encodeUtf16 LE
encodeUtf16BE = encodeBy Codecs.encodeUtf16 BE
encodeUtf32LE = encodeBy Codecs.encodeUtf32 LE
encodeUtf32BE = encodeBy Codecs.encodeUtf32 BE

encodeBy :: (Order -> String -> [Int]) -> Order -> Text -> ByteString
encodeBy encode order (Text s) = Bytes.pack (encode order (Utf8.unpack s))
