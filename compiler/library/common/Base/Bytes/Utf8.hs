-- | Characters in bytes that are known to be valid UTF-8. An index is one of the array, at the start of a character.
module Base.Bytes.Utf8
  ( charAt, next, previous, width, skip, skipBack, scan, scanBack, count
  , put, putAny, pack, unpack, foldr, foldl', isSurrogate
  ) where

import Base.Bytes (ByteString (..), allocate, bitsBelow, enlarged, topBits)
import Base.IntBits
import Base.Ints (ord, unsafeChr)
import Base.Packed
import Base.Types
import Prelude hiding (foldr)

isSurrogate :: Int -> Bool
isSurrogate code = code `shiftRight` 11 == 0x1B

-- | Of the character that starts with this byte.
width :: Int -> Int
width lead = if lead < 0x80 then 1 else if lead < 0xE0 then 2 else if lead < 0xF0 then 3 else 4

charAt :: Packed -> Int -> Char
charAt p i = let lead = indexByte p i in if lead < 0x80 then unsafeChr lead else wideChar p i lead

wideChar :: Packed -> Int -> Int -> Char
wideChar p i lead
  | lead < 0xE0 = unsafeChr (continued (lead - 0xC0) 1)
  | lead < 0xF0 = unsafeChr (continued (continued (lead - 0xE0) 1) 2)
  | otherwise = unsafeChr (continued (continued (continued (lead - 0xF0) 1) 2) 3)
  where
    continued high k = high `shiftLeft` 6 + indexByte p (i + k) - 0x80

next, previous :: Packed -> Int -> Int
next p i = i + width (indexByte p i)
previous p i = let j = i - 1 in if indexByte p j `shiftRight` 6 == 2 then previous p j else j

-- | Passes this many characters, or as many as there are before the limit.
skip, skipBack :: Int -> Packed -> Int -> Int -> Int
skip n p i end = if n <= 0 then i else if i == end then i else skip (n - 1) p (next p i) end
skipBack n p i start = if n <= 0 then i else if i == start then i else skipBack (n - 1) p (previous p i) start

-- | Passes the characters that satisfy a test, up to a limit.
scan, scanBack :: (Char -> Bool) -> Packed -> Int -> Int -> Int
scan test p i end
  | i == end = i
  | lead < 0x80 = if test (unsafeChr lead) then scan test p (i + 1) end else i
  | otherwise = if test (wideChar p i lead) then scan test p (i + width lead) end else i
  where
    lead = indexByte p i
scanBack test p i start
  | i == start = i
  | otherwise = let j = previous p i in if test (charAt p j) then scanBack test p j start else i

-- | All bytes but those that start with the bits 10 are counted, eight at once.
count :: ByteString -> Int
count (Bytes p at n) = if n == 0 then 0 else from (at `shiftRight` 3) (topBits `bitAnd` (-1 - bitsBelow at)) n
  where
    final = (at + n - 1) `shiftRight` 3
    from k mask total
      | total `seq` k == final = total - continuing k (mask `bitAnd` ((-1) `unsignedShiftRight` (-8 * (at + n))))
      | otherwise = from (k + 1) topBits (total - continuing k mask)
    continuing k mask = let x = indexWord p k in countOnes ((x `bitAnd` mask) `bitAnd` ((x + x) `bitXor` (-1)))

-- | Writes a character, for which there must be room for four bytes, and gives the next index. `put` replaces a surrogate.
put, putAny :: Packed -> Int -> Int -> Effect Int
put p i code w = if code >= 0xD800 && code < 0xE000 then putAny p i 0xFFFD w else putAny p i code w
putAny p i code w
  | code < 0x80 = case writeByte p i code w of Result w' _ -> Result w' (i + 1)
  | code < 0x800 = putBits p i code 6 0xC0 w
  | code < 0x10000 = putBits p i code 12 0xE0 w
  | otherwise = putBits p i code 18 0xF0 w

putBits :: Packed -> Int -> Int -> Int -> Int -> Effect Int
putBits p i code shift mark w = case writeByte p i (mark + (code `shiftRight` shift) `bitAnd` 0x3F) w of
  Result w' _ -> if shift == 0 then Result w' (i + 1) else putBits p (i + 1) code (shift - 6) 0x80 w'

pack :: String -> ByteString
pack text = case allocate 16 anyWorld of Result w p -> packFrom text p 0 12 w

-- | The array has room for one character more at any index up to `limit`.
packFrom :: String -> Packed -> Int -> Int -> World -> ByteString
packFrom [] p n _ _ = Bytes p 0 n
packFrom whole@(c : rest) p n limit w
  | n > limit = case enlarged p n (2 * limit + 8) w of Result w' larger -> packFrom whole larger n (2 * limit + 4) w'
  | ord c < 0x80 = case writeByte p n (ord c) w of Result w' _ -> packFrom rest p (n + 1) limit w'
  | otherwise = case put p n (ord c) w of Result w' i -> packFrom rest p i limit w'

unpack :: ByteString -> String
unpack (Bytes p at n) = from at (at + n)
  where
    from i end
      | i == end = []
      | lead < 0x80 = unsafeChr lead : from (i + 1) end
      | otherwise = wideChar p i lead : from (i + width lead) end
      where
        lead = indexByte p i

foldr :: (Char -> a -> a) -> a -> ByteString -> a
foldr f z (Bytes p at n) = from at (at + n)
  where
    from i end
      | i == end = z
      | lead < 0x80 = f (unsafeChr lead) (from (i + 1) end)
      | otherwise = f (wideChar p i lead) (from (i + width lead) end)
      where
        lead = indexByte p i

foldl' :: (a -> Char -> a) -> a -> ByteString -> a
foldl' f start (Bytes p at n) = from start at (at + n)
  where
    from total i end
      | total `seq` i == end = total
      | lead < 0x80 = from (f total (unsafeChr lead)) (i + 1) end
      | otherwise = from (f total (wideChar p i lead)) (i + width lead) end
      where
        lead = indexByte p i
