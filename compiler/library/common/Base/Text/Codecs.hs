-- | The encodings of Unicode, for both kinds of Text.
module Base.Text.Codecs
  ( decodeUtf8, giveUpOn, Order (..), decodeUtf16, decodeUtf32, encodeUtf16, encodeUtf32, attempt
  ) where

import Base.Bytes (ByteString (..), between)
import qualified Base.Bytes as Bytes
import Base.Bytes.Chunks (Chunks, chunk)
import qualified Base.Bytes.Utf8 as Utf8
import Base.Effects (unsafePerformIO)
import Base.IntBits
import Base.Ints (ord, unsafeChr)
import Base.Packed
import Control.Exception (evaluate, try)
import Data.Text.Encoding.Error

-- | The valid parts with what is to replace each byte between them, and any unfinished character at the end. The valid
-- parts are not copied. `place` is the function that an error names.
decodeUtf8 :: String -> OnDecodeError -> ByteString -> (Chunks, ByteString)
decodeUtf8 place onError (Bytes p at n) = from at
  where
    end = at + n
    from start
      | i == end || isCutShort = (chunk (between p start i) [], between p i end)
      | otherwise =
          let (rest, unfinished) = from (i + 1)
           in (chunk (between p start i) (substitute place onError (indexByte p i) rest), unfinished)
      where
        i = validUpTo p start end
        isCutShort = i + soundBytes p i end == end

-- | Treats each of these bytes as an error.
giveUpOn :: String -> OnDecodeError -> ByteString -> Chunks
giveUpOn place onError = Bytes.foldr (substitute place onError) []

substitute :: String -> OnDecodeError -> Int -> Chunks -> Chunks
substitute place onError byte rest =
  maybe rest (\c -> Utf8.pack [c] : rest) (onError (place ++ ": Invalid UTF-8 stream") (Just (fromIntegral byte)))

validUpTo :: Packed -> Int -> Int -> Int
validUpTo p i end
  | i == end = i
  | isPlainWord = validUpTo p (i + 8) end
  | lead < 0x80 = validUpTo p (i + 1) end
  | soundBytes p i end == Utf8.width lead = validUpTo p (i + Utf8.width lead) end
  | otherwise = i
  where
    lead = indexByte p i
    isPlainWord = i `bitAnd` 7 == 0 && i + 8 <= end && indexWord p (i `shiftRight` 3) `bitAnd` Bytes.topBits == 0

-- | How many bytes from this one, which is past ASCII, are the whole or the start of one character (Unicode, table 3-7).
soundBytes :: Packed -> Int -> Int -> Int
soundBytes p i end
  | lead < 0xC2 || lead > 0xF4 = 0
  | not (within 1 least most) = 1
  | lead < 0xE0 || not (within 2 0x80 0xBF) = 2
  | lead < 0xF0 || not (within 3 0x80 0xBF) = 3
  | otherwise = 4
  where
    lead = indexByte p i
    least = if lead == 0xE0 then 0xA0 else if lead == 0xF0 then 0x90 else 0x80
    most = if lead == 0xED then 0x9F else if lead == 0xF4 then 0x8F else 0xBF
    within k low high = i + k < end && indexByte p (i + k) >= low && indexByte p (i + k) <= high

data Order = LE | BE deriving (Show)

-- | The first code unit of this many bytes, and the bytes after it.
unit :: Int -> Order -> [Int] -> Maybe (Int, [Int])
unit width order bytes = case splitAt width bytes of
  (own, rest) -> if length own < width then Nothing else Just (foldl (\n b -> 256 * n + b) 0 (ordered order own), rest)

-- | To or from the most significant first.
ordered :: Order -> [Int] -> [Int]
ordered BE = id
ordered LE = reverse

-- | `place` is the module that an error names.
decodeUtf16, decodeUtf32 :: String -> Order -> OnDecodeError -> [Int] -> String
decodeUtf16 = decodeWith "16" $ \order bytes -> unit 2 order bytes >>= \(high, rest) ->
  if not (Utf8.isSurrogate high) then Just (high, rest) else case unit 2 order rest of
    Just (low, later) | high < 0xDC00 && low `shiftRight` 10 == 0x37 -> Just (0x10000 + (high - 0xD800) * 1024 + low - 0xDC00, later)
    _ -> Nothing
decodeUtf32 = decodeWith "32" $ \order bytes -> unit 4 order bytes >>= \(code, rest) ->
  if code > 0x10FFFF || Utf8.isSurrogate code then Nothing else Just (code, rest)

decodeWith :: String -> (Order -> [Int] -> Maybe (Int, [Int])) -> String -> Order -> OnDecodeError -> [Int] -> String
decodeWith bits character place order onError = from
  where
    name = bits ++ show order
    reason = place ++ ".streamUtf" ++ name ++ ": Invalid UTF-" ++ name ++ " stream"
    from [] = []
    from bytes@(_ : later) = case character order bytes of
      Just (code, rest) -> unsafeChr code : from rest
      Nothing -> maybe id (:) (onError reason Nothing) (from later)

encodeUtf16, encodeUtf32 :: Order -> String -> [Int]
encodeUtf16 order = concatMap (bytesOf 2 order) . concatMap (units . ord)
  where
    units code = if code < 0x10000 then [code] else [0xD7C0 + code `shiftRight` 10, 0xDC00 + code `bitAnd` 0x3FF]
encodeUtf32 order = concatMap (bytesOf 4 order . ord)

-- | Storing one keeps its low eight bits.
bytesOf :: Int -> Order -> Int -> [Int]
bytesOf width order n = ordered order [n `shiftRight` (8 * i) | i <- [width - 1, width - 2 .. 0]]

attempt :: a -> Either UnicodeException a
attempt text = unsafePerformIO (try (evaluate text))
