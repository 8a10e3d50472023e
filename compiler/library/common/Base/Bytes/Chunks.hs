-- | Lazy lists of slices, none of them empty, of which the lazy ByteString and Text are both made.
module Base.Bytes.Chunks
  ( Chunks, chunk, fromList, size, compare, stripPrefix, stripSuffix, splitAt, drop
  , Cut, span, dropWhile, splitBy, lines, words, groupBy, breakOn, inits, tails, replicate, cycle, dropLast
  ) where

import Base.Bytes (ByteString (..), after, before, byteAt)
import qualified Base.Bytes as Bytes
import Data.List (foldl')
import Prelude hiding (compare, cycle, drop, dropWhile, lines, replicate, span, splitAt, words)
import qualified Prelude

type Chunks = [ByteString]

chunk :: ByteString -> Chunks -> Chunks
chunk s rest = if Bytes.size s == 0 then rest else s : rest

fromList :: [ByteString] -> Chunks
fromList = foldr chunk []

size :: Chunks -> Int
size = foldl' (\total s -> total + Bytes.size s) 0

compare :: Chunks -> Chunks -> Ordering
compare xs ys = case unshared xs ys of
  ([], rest) -> if null rest then EQ else LT
  (_, []) -> GT
  (x : _, y : _) -> Prelude.compare (byteAt x 0) (byteAt y 0)

-- | What is left of each after the bytes that they share. The second is not looked at once the first has ended.
unshared :: Chunks -> Chunks -> (Chunks, Chunks)
unshared (x : xs) (y : ys)
  | same == Bytes.size x || same == Bytes.size y = unshared restX restY
  | otherwise = (restX, restY)
  where
    same = Bytes.sharedPrefix x y
    restX = chunk (after same x) xs
    restY = chunk (after same y) ys
unshared xs ys = (xs, ys)

stripPrefix, stripSuffix :: Chunks -> Chunks -> Maybe Chunks
stripPrefix xs ys = case unshared xs ys of { ([], rest) -> Just rest; _ -> Nothing }
stripSuffix xs ys = if kept >= 0 && compare xs end == EQ then Just start else Nothing
  where
    kept = size ys - size xs
    (start, end) = splitAt kept ys

splitAt :: Int -> Chunks -> (Chunks, Chunks)
splitAt n whole
  | n <= 0 = ([], whole)
  | s : rest <- whole =
      if n < Bytes.size s
        then ([before n s], after n s : rest)
        else let (start, end) = splitAt (n - Bytes.size s) rest in (s : start, end)
  | otherwise = ([], [])

drop :: Int -> Chunks -> Chunks
drop n whole
  | n <= 0 = whole
  | s : rest <- whole = if n < Bytes.size s then after n s : rest else drop (n - Bytes.size s) rest
  | otherwise = []

-- | Shortens the last chunk.
dropLast :: (ByteString -> ByteString) -> Chunks -> Chunks
dropLast shorten (s : rest) = if null rest then chunk (shorten s) [] else s : dropLast shorten rest
dropLast _ [] = []

-- | Says how many bytes at the start of a chunk belong together.
type Cut = ByteString -> Int

span :: Cut -> Chunks -> (Chunks, Chunks)
span _ [] = ([], [])
span cut (s : rest)
  | n < Bytes.size s = (chunk (before n s) [], after n s : rest)
  | otherwise = let (start, end) = span cut rest in (s : start, end)
  where
    n = cut s

dropWhile :: Cut -> Chunks -> Chunks
dropWhile _ [] = []
dropWhile cut (s : rest) = let n = cut s in if n < Bytes.size s then after n s : rest else dropWhile cut rest

-- | The first Cut finds a part, and the second the separator after it.
splitBy :: Cut -> Cut -> Chunks -> [Chunks]
splitBy cut separator whole = case span cut whole of
  (part, end) -> part : case end of
    [] -> []
    s : rest -> splitBy cut separator (chunk (after (separator s) s) rest)

lines :: Chunks -> [Chunks]
lines [] = []
lines whole = case span line whole of (first, end) -> first : lines (drop 1 end)
  where
    line (Bytes p at n) = Bytes.findByte 10 p at (at + n) - at

-- | Given the same function for one chunk, and a Cut that finds the rest of a word.
words :: (ByteString -> [ByteString]) -> Cut -> Chunks -> [Chunks]
words _ _ [] = []
words ofChunk cut (s@(Bytes _ start size) : rest) = from (ofChunk s)
  where
    from [] = words ofChunk cut rest
    from (word@(Bytes _ at n) : later)
      | at + n < start + size = [word] : from later
      | otherwise = let (more, others) = span cut rest in (word : more) : words ofChunk cut others

-- | The first function finds an element, and the second, given the chunk that starts with it, the rest of its group.
groupBy :: Cut -> (ByteString -> Cut) -> Chunks -> [Chunks]
groupBy _ _ [] = []
groupBy element like (s : rest) = (before n s : more) : groupBy element like others
  where
    n = element s
    (more, others) = span (like s) (chunk (after n s) rest)

-- | Before the first occurrence of the needle, which is not empty, and from it on.
breakOn :: ByteString -> Chunks -> (Chunks, Chunks)
breakOn _ [] = ([], [])
breakOn needle (s : rest) = case filter (>= 0) (Bytes.search needle s : straddling) of
  i : _ -> (chunk (before i s) [], after i s : rest)
  [] -> let (start, end) = breakOn needle rest in (s : start, end)
  where
    n = Bytes.size s
    straddling = [i | i <- [max 0 (n - Bytes.size needle + 1) .. n - 1], Just _ <- [stripPrefix [needle] (after i s : rest)]]

-- | Each is given the same function for one chunk.
inits, tails :: (ByteString -> [ByteString]) -> Chunks -> [Chunks]
inits ofChunk whole = [] : longer whole
  where
    longer [] = []
    longer (s : rest) = map (: []) (tail (ofChunk s)) ++ map (s :) (longer rest)
tails _ [] = [[]]
tails ofChunk (s : rest) = map (: rest) (init (ofChunk s)) ++ tails ofChunk rest

-- | Short pieces are joined into a chunk that is shared.
replicate :: Int -> Chunks -> Chunks
replicate n [s]
  | n <= each = chunk (Bytes.repeated n s) []
  | otherwise = Prelude.replicate (n `quot` each) (Bytes.repeated each s) ++ replicate (n `rem` each) [s]
  where
    each = max 1 (4096 `quot` Bytes.size s)
replicate n whole = if null whole then [] else concat (Prelude.replicate n whole)

cycle :: Chunks -> Chunks
cycle whole = let ring = whole ++ ring in ring
