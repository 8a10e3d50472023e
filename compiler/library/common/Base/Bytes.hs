{-# LANGUAGE TypeFamilies #-}

-- | Slices of packed bytes, of which ByteString and Text are both made. A byte is an Int here, and no index is checked.
module Base.Bytes
  ( ByteString (..), made, allocate, enlarged, empty, size, byteAt, between, before, after, copy
  , append, concat, repeated, isPrefixOf, isSuffixOf, sharedPrefix, findByte, search, splitOnByte, lines, terminated
  , pack, unpack, foldr, bitsBelow, topBits
  ) where

import Base.IntBits
import Base.NFData
import Base.Packed
import Base.Types
import Data.List (foldl')
import Data.Semigroup (Semigroup (..))
import Data.String (IsString (..))
import Data.Word (Word8)
import qualified GHC.Exts as Exts
import Prelude hiding (concat, foldr, lines)

-- | An array, an offset and a length.
data ByteString = Bytes Packed !Int !Int

allocate :: Int -> Effect Packed
allocate bytes w = newPacked ((bytes + 7) `shiftRight` 3) w

-- | `fill` is given room for this many bytes, and says how many it wrote.
made :: Int -> (Packed -> Effect Int) -> ByteString
made room fill = case allocate room anyWorld of Result w p -> case fill p w of Result _ n -> Bytes p 0 n

-- | A new array with this much room, which starts with the bytes of the old one that are in use.
enlarged :: Packed -> Int -> Int -> Effect Packed
enlarged p used room w = case allocate room w of
  Result w1 larger -> case copyBytes larger 0 p 0 used w1 of Result w2 _ -> Result w2 larger

empty :: ByteString
empty = made 0 (\_ w -> Result w 0)

size :: ByteString -> Int
size (Bytes _ _ n) = n

byteAt :: ByteString -> Int -> Int
byteAt (Bytes p at _) i = indexByte p (at + i)

-- | From one index of the array up to another. The offset is computed anew: one that a loop returned is at the end of a
-- chain of indirections, which would grow with each slice of a slice.
between :: Packed -> Int -> Int -> ByteString
between p from to = let n = to - from in Bytes p (to - n) n

-- | The parts on each side of an index of the slice.
before, after :: Int -> ByteString -> ByteString
before i (Bytes p at _) = Bytes p at i
after i (Bytes p at n) = Bytes p (at + i) (n - i)

copy :: ByteString -> ByteString
copy s = made (size s) (joinAt 0 [s])

append :: ByteString -> ByteString -> ByteString
append a b
  | size a == 0 = b
  | size b == 0 = a
  | otherwise = made (size a + size b) (joinAt 0 [a, b])

concat :: [ByteString] -> ByteString
concat [s] = s
concat parts = made (foldl' (\total part -> total + size part) 0 parts) (joinAt 0 parts)

joinAt :: Int -> [ByteString] -> Packed -> Effect Int
joinAt to [] _ w = Result w to
joinAt to (Bytes q at n : rest) p w = case copyBytes p to q at n w of Result w' _ -> joinAt (to + n) rest p w'

-- | Each copy doubles what has been written.
repeated :: Int -> ByteString -> ByteString
repeated times s
  | times <= 0 || size s == 0 = empty
  | times > maxBound `quot` 2 `quot` size s = error "replicate: size overflow"
  | otherwise = made total (\p w -> case joinAt 0 [s] p w of Result w' done -> double p done w')
  where
    total = times * size s
    double p done w
      | done >= total = Result w total
      | otherwise = case copyBytes p done p 0 (min done (total - done)) w of Result w' _ -> double p (2 * done) w'

sharedPrefix :: ByteString -> ByteString -> Int
sharedPrefix (Bytes p i m) (Bytes q j n) = if m <= n then compareBytes p i q j m else compareBytes p i q j n

isPrefixOf, isSuffixOf :: ByteString -> ByteString -> Bool
isPrefixOf (Bytes p i m) (Bytes q j n) = m <= n && compareBytes p i q j m == m
isSuffixOf (Bytes p i m) (Bytes q j n) = m <= n && compareBytes p i q (j + n - m) m == m

-- | The first index of the array, from one up to another, that has this byte; or the latter.
findByte :: Int -> Packed -> Int -> Int -> Int
findByte byte p i end
  | i == end = i
  | otherwise = findInWords (byte * 0x0101010101010101) p (i `shiftRight` 3) end (bitsBelow i)

-- | Looks at eight bytes at once. Subtracting one from each sets the top bit of the lowest that is zero, and of none below it.
findInWords :: Int -> Packed -> Int -> Int -> Int -> Int
findInWords wanted p k end ignored
  | zeros /= 0 = let i = 8 * k + trailingZeros zeros `shiftRight` 3 in if i < end then i else end
  | 8 * k + 8 >= end = end
  | otherwise = findInWords wanted p (k + 1) end 0
  where
    x = indexWord p k `bitXor` wanted `bitOr` ignored
    zeros = ((x - 0x0101010101010101) `bitAnd` (x `bitXor` (-1))) `bitAnd` topBits

-- | The bits of the bytes that come before this index in its word.
bitsBelow :: Int -> Int
bitsBelow i = 1 `shiftLeft` (8 * i) - 1

-- | The top bit of each byte of a word.
topBits :: Int
topBits = -0x7F7F7F7F7F7F7F80

-- | The first index at which the second has the first, or -1.
search :: ByteString -> ByteString -> Int
search needle (Bytes p at n)
  | size needle == 0 = 0
  | size needle > n = -1
  | otherwise = from at
  where
    first = byteAt needle 0
    end = at + n - size needle + 1
    from start =
      let i = findByte first p start end
       in if i == end then -1 else if needle `isPrefixOf` Bytes p i (size needle) then i - at else from (i + 1)

-- | There is one part more than there are such bytes.
splitOnByte :: Int -> ByteString -> [ByteString]
splitOnByte byte (Bytes p at n) = from at (at + n)
  where
    from start end = let i = findByte byte p start end in if i == end then [between p start i] else between p start i : from (i + 1) end

lines :: ByteString -> [ByteString]
lines (Bytes p at n) = from at (at + n)
  where
    from start end
      | start >= end = []
      | otherwise = let i = findByte 10 p start end in between p start i : from (i + 1) end

-- | Joins the parts, with this after each.
terminated :: ByteString -> [ByteString] -> ByteString
terminated end parts = concat (concatMap (\part -> [part, end]) parts)

-- | Keeps the low eight bits of each.
pack :: [Int] -> ByteString
pack bytes = case allocate 8 anyWorld of Result w p -> packFrom bytes p 0 8 w

packFrom :: [Int] -> Packed -> Int -> Int -> World -> ByteString
packFrom [] p n _ _ = Bytes p 0 n
packFrom whole@(byte : rest) p n room w
  | n == room = case enlarged p n (2 * room) w of Result w' larger -> packFrom whole larger n (2 * room) w'
  | otherwise = case writeByte p n byte w of Result w' _ -> packFrom rest p (n + 1) room w'

unpack :: ByteString -> [Int]
unpack (Bytes p at n) = from at (at + n)
  where
    from i end = if i == end then [] else indexByte p i : from (i + 1) end

foldr :: (Int -> a -> a) -> a -> ByteString -> a
foldr f z (Bytes p at n) = from at (at + n)
  where
    from i end = if i == end then z else f (indexByte p i) (from (i + 1) end)

instance Eq ByteString where
  Bytes p i m == Bytes q j n = m == n && compareBytes p i q j m == m

instance Ord ByteString where
  compare a@(Bytes p i m) b@(Bytes q j n)
    | same == m || same == n = compare m n
    | otherwise = if indexByte p (i + same) < indexByte q (j + same) then LT else GT
    where
      same = sharedPrefix a b

instance Semigroup ByteString where
  (<>) = append
  stimes n s = if n < 0 then error "stimes: positive multiplier expected" else repeated (fromIntegral n) s

instance Monoid ByteString where
  mempty = empty
  mconcat = concat

instance Show ByteString where
  showsPrec precedence s = showsPrec precedence (unsafeCoerce (unpack s) :: String)

instance Read ByteString where
  readsPrec precedence text = [(fromString s, rest) | (s, rest) <- readsPrec precedence text]

instance IsString ByteString where
  fromString = unsafeCoerce pack

instance NFData ByteString where
  rnf = rwhnf

instance Exts.IsList ByteString where
  type Item ByteString = Word8
  fromList = unsafeCoerce pack
  toList = unsafeCoerce unpack
