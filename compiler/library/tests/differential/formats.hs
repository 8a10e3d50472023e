-- Encodings, builders and the reading of numbers.
import qualified Data.ByteString as B
import Data.ByteString.Builder
import qualified Data.ByteString.Lazy as L
import qualified Data.ByteString.Short as Short
import qualified Data.Text as T
import qualified Data.Text.Encoding as E
import Data.Text.Encoding.Error
import qualified Data.Text.Lazy as TL
import qualified Data.Text.Lazy.Builder as TB
import qualified Data.Text.Lazy.Builder.Int as TB
import qualified Data.Text.Lazy.Builder.RealFloat as TB
import qualified Data.Text.Lazy.Encoding as LE
import qualified Data.Text.Lazy.Read as LR
import qualified Data.Text.Read as R
import Table
import Text.Printf

texts = map T.pack (samples 2 "a\0\127\128\2047\2048\55295\57344\65535\65536\1114111" [0, 1, 5, 40])
noise = map B.pack (samples 3 [0, 97, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC1, 0xC2, 0xD8, 0xDC, 0xE0, 0xED, 0xF0, 0xF4, 0xF5] (concat (replicate 12 [1 .. 8])))
bytewise = L.fromChunks . map B.singleton . B.unpack
numerals = ["", "x", "3.", "3e", "3.e1", ".5", "-3.5e+2x", "+1E-2", "3e+", "1e400", "-0", "0xg", "0X1fz", "ff", "99999999999999999999"]
  ++ [a ++ "." ++ b ++ "e" ++ c | [a, b, c] <- triples (samples 4 "0123456789" (take 90 (cycle [1, 3, 1, 4, 17, 2, 2])))]
triples xs = if null xs then [] else take 3 xs : triples (drop 3 xs)

whole :: Num a => [a]
whole = map fromInteger [0, 1, -1, 171, 0x123456789ABCDEF0, -2 ^ 63]

built name values fs = row name [toLazyByteString (foldMap (\f -> f x <> char7 ' ') fs) | x <- values]

main :: IO ()
main = do
  on texts "encode" (\t -> [f t | f <- [E.encodeUtf8, E.encodeUtf16LE, E.encodeUtf16BE, E.encodeUtf32LE, E.encodeUtf32BE]])
  on texts "round trip" (\t -> [E.decodeUtf8 (E.encodeUtf8 t), E.decodeUtf16BE (E.encodeUtf16BE t), E.decodeUtf32LE (E.encodeUtf32LE t)])
  on [B.drop k (B.replicate n 97 <> B.pack [0xC3, 0xA9] <> B.replicate 9 98 <> B.replicate (n `mod` 2) 0xFF) | k <- [0, 3], n <- [7 .. 18]] "mostly ASCII" (fmap T.length . E.decodeUtf8')
  on texts "lazily" (\t -> (LE.decodeUtf8 (bytewise (E.encodeUtf8 t)), LE.decodeUtf16LE (LE.encodeUtf16LE (TL.fromStrict t))))
  on noise "decodeUtf8" E.decodeUtf8'; on noise "lenient" (E.decodeUtf8With lenientDecode); on noise "ignore" (E.decodeUtf8With ignore)
  on noise "latin1" E.decodeLatin1; on noise "lazy lenient" (LE.decodeUtf8With lenientDecode . L.fromStrict)
  on noise "lazy" (either (const Nothing) Just . LE.decodeUtf8' . bytewise)
  on noise "utf16" (\s -> (E.decodeUtf16LEWith lenientDecode s, E.decodeUtf16BEWith ignore s)); on (take 9 noise) "utf32" E.decodeUtf32BE
  on (B.inits (E.encodeUtf8 (T.pack "a\8364\128512"))) "stream" E.streamDecodeUtf8
  on numerals "decimal" (\s -> R.signed R.decimal (T.pack s) :: Either String (Int, T.Text))
  on numerals "hexadecimal" (\s -> R.hexadecimal (T.pack s) :: Either String (Integer, T.Text))
  on numerals "double" (R.double . T.pack); on numerals "lazy double" (LR.double . TL.fromChunks . map T.singleton)
  on numerals "rational" (\s -> R.rational (T.pack s) :: Either String (Double, T.Text))
  built "8" whole [int8, int8Dec, int8HexFixed]; built "u8" whole [word8, word8Dec, word8Hex, word8HexFixed]
  built "16" whole [int16BE, int16LE, int16Dec, int16HexFixed]; built "u16" whole [word16BE, word16LE, word16Dec, word16Hex, word16HexFixed]
  built "32" whole [int32BE, int32LE, int32Dec, int32HexFixed]; built "u32" whole [word32BE, word32LE, word32Dec, word32Hex, word32HexFixed]
  built "64" whole [int64BE, int64LE, int64Dec, int64HexFixed]; built "u64" whole [word64BE, word64LE, word64Dec, word64Hex, word64HexFixed]
  built "int" whole [intDec, integerDec . (^ 3) . toInteger]; built "word" whole [wordDec, wordHex]
  built "float" whole [floatBE, floatLE, floatDec, floatHexFixed]; built "double" whole [doubleBE, doubleLE, doubleDec, doubleHexFixed]
  built "char" "a\233\8364\128512\55296" [char7, char8, charUtf8, string7 . pure, string8 . pure, stringUtf8 . pure]
  built "bytes" (take 4 noise) [byteString, byteStringHex, lazyByteStringHex . bytewise, shortByteString . Short.toShort]
  let pieces = [T.replicate n (T.pack "\8364x") | n <- [0, 1, 20, 31, 33, 300, 2, 3000, 1]]
      digest = L.foldl' (\h b -> (31 * h + fromIntegral b) `mod` 1000003) (0 :: Int)
  row "long" [digest (toLazyByteString (foldMap (\t -> E.encodeUtf8Builder t <> stringUtf8 (T.unpack t)) pieces))]
  row "long text" [digest (LE.encodeUtf8 (TB.toLazyText (foldMap (\t -> TB.fromText t <> TB.flush <> TB.singleton '\233') pieces)))]
  row "endless" [L.take 9 (toLazyByteString (foldMap intDec [1 ..]))]
  on (whole :: [Int]) "decimal" TB.decimal; on (whole :: [Int]) "hexadecimal" TB.hexadecimal
  row "realFloat" [TB.formatRealFloat f d x | f <- [TB.Exponent ..], d <- [Nothing, Just 0, Just 2], x <- [0, 1234.5, 0.05, -9.999, 1e7, 0 / 0 :: Double]]
  on2 [Short.pack [1, 2]] [-1, 1, 2] "short" Short.index
  printf "%5s|%-4s|\n" (T.pack "ab") (TL.pack "c")
