module Data.Text.Lazy.Encoding
  ( decodeUtf8, decodeUtf8', decodeUtf8With, decodeASCII, decodeLatin1, encodeUtf8, encodeUtf8Builder
  , decodeUtf16LE, decodeUtf16BE, decodeUtf32LE, decodeUtf32BE, encodeUtf16LE, encodeUtf16BE, encodeUtf32LE, encodeUtf32BE
  , decodeUtf16LEWith, decodeUtf16BEWith, decodeUtf32LEWith, decodeUtf32BEWith
  ) where

import qualified Base.Bytes as Bytes
import Base.Bytes.Builder (Builder)
import qualified Base.Bytes.Builder as Builder
import Base.Bytes.Lazy (ByteString, chunksOf)
import qualified Base.Bytes.Lazy as Bytes (ByteString (Lazy))
import qualified Base.Bytes.Utf8 as Utf8
import Base.NFData
import Base.Text (bytesOf)
import Base.Text.Codecs (Order (..))
import qualified Base.Text.Codecs as Codecs
import Base.Text.Lazy
import Data.String (fromString)
import qualified Data.Text.Encoding as Strict
import Data.Text.Encoding.Error

decodeUtf8, decodeASCII, decodeLatin1 :: ByteString -> Text
decodeUtf8 = decodeUtf8With strictDecode
decodeASCII = decodeUtf8
decodeLatin1 s = Lazy (map (bytesOf . Strict.decodeLatin1) (chunksOf s))

decodeUtf8' :: ByteString -> Either UnicodeException Text
decodeUtf8' s = let text = decodeUtf8 s in Codecs.attempt (text `deepseq` text)

decodeUtf8With :: OnDecodeError -> ByteString -> Text
decodeUtf8With onError whole = Lazy (from Bytes.empty (chunksOf whole))
  where
    from unfinished [] = Codecs.giveUpOn "Data.Text.Lazy.Encoding.decodeUtf8With" onError unfinished
    from unfinished (s : rest) =
      case Codecs.decodeUtf8 "Data.Text.Internal.Encoding.streamDecodeUtf8With" onError (unfinished <> s) of
        (parts, left) -> length parts `seq` parts ++ from left rest

encodeUtf8 :: Text -> ByteString
encodeUtf8 (Lazy s) = Bytes.Lazy s

encodeUtf8Builder :: Text -> Builder
encodeUtf8Builder (Lazy s) = Builder.slices s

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
decodeBy decode order onError s = fromString (decode "Data.Text.Lazy.Encoding.Fusion" order onError (concatMap Bytes.unpack (chunksOf s)))

encodeUtf16LE, encodeUtf16BE, encodeUtf32LE, encodeUtf32BE :: Text -> ByteString
encodeUtf16LE = encodeBy Codecs.encodeUtf16 LE
encodeUtf16BE = encodeBy Codecs.encodeUtf16 BE
encodeUtf32LE = encodeBy Codecs.encodeUtf32 LE
encodeUtf32BE = encodeBy Codecs.encodeUtf32 BE

encodeBy :: (Order -> String -> [Int]) -> Order -> Text -> ByteString
encodeBy encode order (Lazy s) = Bytes.Lazy . Builder.toChunks . Builder.bytes $ encode order (concatMap Utf8.unpack s)
