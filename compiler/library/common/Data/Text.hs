{-# LANGUAGE FlexibleInstances, MultiParamTypeClasses #-}

module Data.Text
  ( Text, pack, unpack, singleton, empty, copy
  , cons, snoc, append, uncons, unsnoc, head, last, tail, init, null, length, compareLength, index
  , map, intercalate, intersperse, transpose, reverse, replace
  , toCaseFold, toLower, toUpper, toTitle, justifyLeft, justifyRight, center
  , foldl, foldl', foldl1, foldl1', foldr, foldr1, concat, concatMap, any, all, maximum, minimum
  , scanl, scanl1, scanr, scanr1, mapAccumL, mapAccumR, replicate, unfoldr, unfoldrN
  , take, takeEnd, drop, dropEnd, takeWhile, takeWhileEnd, dropWhile, dropWhileEnd, dropAround
  , strip, stripStart, stripEnd, splitAt, breakOn, breakOnEnd, breakOnAll, break, span, group, groupBy, inits, tails
  , splitOn, split, chunksOf, lines, words, unlines, unwords
  , isPrefixOf, isSuffixOf, isInfixOf, stripPrefix, stripSuffix, commonPrefixes
  , filter, elem, find, findIndex, partition, count, zip, zipWith
  ) where

import Base.Bytes (ByteString (..), after, before, between, size)
import qualified Base.Bytes as Bytes
import Base.Bytes.Utf8 (charAt, next, previous, scan, scanBack, skip, skipBack)
import qualified Base.Bytes.Utf8 as Utf8
import Base.IntBits (unsignedLess)
import Base.Ints (ord, unsafeChr)
import Base.Packed
import qualified Base.Stream as Parsec
import Base.Text
import qualified Base.Text.Case as Case
import Base.Types
import Data.Char (isSpace)
import qualified Data.List as List
import Prelude hiding
  ( all, any, break, concat, concatMap, drop, dropWhile, elem, filter, foldl, foldl1, foldr, foldr1, head, init, last
  , length, lines, map, maximum, minimum, null, replicate, reverse, scanl, scanl1, scanr, scanr1, span, splitAt, tail
  , take, takeWhile, unlines, unwords, words, zip, zipWith )

infixr 5 `cons`

emptyInput :: String -> a
emptyInput name = error ("Data.Text." ++ name ++ ": empty input")

streamError :: String -> a
streamError text = error ("Data.Text.Internal.Fusion.Common." ++ text)

-- | From one index of the array up to another.
part :: Packed -> Int -> Int -> Text
part = unsafeCoerce between

-- | Cuts at the index that a function finds, given the array and the limits of the text.
cutForward, cutBackward :: (Packed -> Int -> Int -> Int) -> Text -> (Text, Text)
cutForward find (Text (Bytes p at n)) = let i = find p at (at + n) in i `seq` (part p at i, part p i (at + n))
cutBackward find = cutForward (\p start end -> find p end start)

onString :: (String -> String) -> Text -> Text
onString f text = pack (f (unpack text))

pack :: String -> Text
pack = unsafeCoerce Utf8.pack

unpack :: Text -> String
unpack = unsafeCoerce Utf8.unpack

singleton :: Char -> Text
singleton c = Text (Bytes.made 4 (\p -> Utf8.put p 0 (ord c)))

empty :: Text
empty = Text Bytes.empty

cons, intersperse :: Char -> Text -> Text
cons c text = singleton c <> text
intersperse c = onString (List.intersperse c)

snoc :: Text -> Char -> Text
snoc text c = text <> singleton c

append :: Text -> Text -> Text
append = (<>)

uncons :: Text -> Maybe (Char, Text)
uncons (Text (Bytes p at n))
  | n == 0 = Nothing
  | lead < 0x80 = Just (unsafeChr lead, Text (Bytes p (at + 1) (n - 1)))
  | otherwise = Just (charAt p at, part p (next p at) (at + n))
  where
    lead = indexByte p at

unsnoc :: Text -> Maybe (Text, Char)
unsnoc (Text (Bytes p at n)) = if n == 0 then Nothing else let i = previous p (at + n) in Just (part p at i, charAt p i)

head, last, maximum, minimum :: Text -> Char
head (Text (Bytes p at n)) = if n == 0 then streamError "head: Empty stream" else charAt p at
last (Text (Bytes p at n)) = if n == 0 then emptyInput "last" else charAt p (previous p (at + n))
maximum text = if null text then streamError "maximum: Internal error" else foldl1' max text
minimum text = if null text then streamError "minimum: Internal error" else foldl1' min text

tail, init, copy, reverse, toCaseFold, toLower, toUpper, toTitle, strip, stripStart, stripEnd :: Text -> Text
tail (Text (Bytes p at n)) = if n == 0 then emptyInput "tail" else part p (next p at) (at + n)
init (Text (Bytes p at n)) = if n == 0 then emptyInput "init" else part p at (previous p (at + n))
copy = unsafeCoerce Bytes.copy
reverse (Text (Bytes p at n)) = pack (down (at + n))
  where
    down i = if i == at then [] else let j = previous p i in charAt p j : down j
toCaseFold = onString Case.folded
toLower = onString Case.lower
toUpper = onString Case.upper
toTitle = onString Case.title
strip = dropAround isSpace
stripStart = dropWhile isSpace
stripEnd = dropWhileEnd isSpace

null :: Text -> Bool
null (Text (Bytes _ _ n)) = n == 0

length :: Text -> Int
length = unsafeCoerce Utf8.count

compareLength :: Text -> Int -> Ordering
compareLength text n = if n < 0 then GT else case splitAt n text of
  (start, rest) -> if null rest then compare (length start) n else GT

index :: Text -> Int -> Char
index (Text (Bytes p at n)) k
  | k < 0 = streamError "index: Negative index"
  | i == at + n = streamError "index: Index too large"
  | otherwise = charAt p i
  where
    i = skip k p at (at + n)

map :: (Char -> Char) -> Text -> Text
map f text = pack (foldr (\c rest -> f c : rest) [] text)

intercalate :: Text -> [Text] -> Text
intercalate separator = concat . List.intersperse separator

transpose :: [Text] -> [Text]
transpose = fmap pack . List.transpose . fmap unpack

replace :: Text -> Text -> Text -> Text
replace needle other text = if null needle then emptyInput "replace" else intercalate other (splitOn needle text)

justifyLeft, justifyRight, center :: Int -> Char -> Text -> Text
justifyLeft width c text = text <> replicate (width - length text) (singleton c)
justifyRight width c text = replicate (width - length text) (singleton c) <> text
center width c text = concat [replicate (spare - spare `div` 2) fill, text, replicate (spare `div` 2) fill]
  where
    spare = width - length text
    fill = singleton c

foldl, foldl' :: (a -> Char -> a) -> a -> Text -> a
foldl f z text = List.foldl f z (unpack text)
foldl' f z (Text s) = Utf8.foldl' f z s

foldr :: (Char -> a -> a) -> a -> Text -> a
foldr f z (Text s) = Utf8.foldr f z s

foldl1, foldl1', foldr1 :: (Char -> Char -> Char) -> Text -> Char
foldl1 f text = if null text then streamError "foldl1: Internal error" else foldl f (head text) (tail text)
foldl1' f text = if null text then streamError "foldl1: Internal error" else foldl' f (head text) (tail text)
foldr1 f text = if null text then streamError "foldr1: Internal error" else foldr f (last text) (init text)

concat :: [Text] -> Text
concat = unsafeCoerce Bytes.concat

concatMap :: (Char -> Text) -> Text -> Text
concatMap f = concat . fmap f . unpack

any, all :: (Char -> Bool) -> Text -> Bool
any test text = not (all (not . test) text)
all test (Text (Bytes p at n)) = scan test p at (at + n) == at + n

scanl, scanr :: (Char -> Char -> Char) -> Char -> Text -> Text
scanl f z = onString (List.scanl f z)
scanr f z = reverse . scanl (flip f) z . reverse

scanl1, scanr1 :: (Char -> Char -> Char) -> Text -> Text
scanl1 f = onString (List.scanl1 f)
scanr1 f text = if null text then text else scanr f (last text) (init text)

mapAccumL, mapAccumR :: (a -> Char -> (a, Char)) -> a -> Text -> (a, Text)
mapAccumL f z text = from z [] (unpack text)
  where
    from state seen [] = (state, pack (List.reverse seen))
    from state seen (c : rest) = case f state c of (later, d) -> later `seq` d `seq` from later (d : seen) rest
mapAccumR f z text = fmap reverse (mapAccumL f z (reverse text))

replicate :: Int -> Text -> Text
replicate = unsafeCoerce Bytes.repeated

unfoldr :: (a -> Maybe (Char, a)) -> a -> Text
unfoldr f = pack . List.unfoldr f

unfoldrN :: Int -> (a -> Maybe (Char, a)) -> a -> Text
unfoldrN n f = pack . List.take n . List.unfoldr f

take, takeEnd, drop, dropEnd :: Int -> Text -> Text
take k (Text (Bytes p at n)) = part p at (skip k p at (at + n))
drop k (Text (Bytes p at n)) = part p (skip k p at (at + n)) (at + n)
takeEnd k text = snd (cutBackward (skipBack k) text)
dropEnd k text = fst (cutBackward (skipBack k) text)

takeWhile, takeWhileEnd, dropWhile, dropWhileEnd, dropAround, filter :: (Char -> Bool) -> Text -> Text
takeWhile test (Text (Bytes p at n)) = part p at (scan test p at (at + n))
dropWhile test (Text (Bytes p at n)) = part p (scan test p at (at + n)) (at + n)
takeWhileEnd test text = snd (cutBackward (scanBack test) text)
dropWhileEnd test text = fst (cutBackward (scanBack test) text)
dropAround test text = dropWhile test (dropWhileEnd test text)
filter test = onString (List.filter test)

splitAt :: Int -> Text -> (Text, Text)
splitAt k = cutForward (skip k)

span, break, partition :: (Char -> Bool) -> Text -> (Text, Text)
span test = cutForward (scan test)
break test = span (not . test)
partition test text = (filter test text, filter (not . test) text)

-- | The offsets of the occurrences that do not overlap an earlier one.
occurrences :: String -> Text -> Text -> [Int]
occurrences name (Text needle) (Text s) = if size needle == 0 then emptyInput name else from 0
  where
    from start = let i = Bytes.search needle (after start s) in if i < 0 then [] else start + i : from (start + i + size needle)

cutAt :: Text -> Int -> (Text, Text)
cutAt (Text s) i = (Text (before i s), Text (after i s))

breakOn, breakOnEnd :: Text -> Text -> (Text, Text)
breakOn needle text = case occurrences "breakOn" needle text of
  [] -> (text, empty)
  i : _ -> cutAt text i
breakOnEnd needle text = case breakOn (reverse needle) (reverse text) of
  (_, Text start) -> cutAt text (size start)

breakOnAll :: Text -> Text -> [(Text, Text)]
breakOnAll needle text = fmap (cutAt text) (occurrences "breakOnAll" needle text)

splitOn :: Text -> Text -> [Text]
splitOn (Text needle) (Text whole)
  | size needle == 0 = emptyInput "splitOn"
  | size needle == 1 = unsafeCoerce (Bytes.splitOnByte (Bytes.byteAt needle 0) whole)
  | otherwise = parts whole
  where
    parts s = let i = Bytes.search needle s in if i < 0 then [Text s] else Text (before i s) : parts (after (i + size needle) s)

count :: Text -> Text -> Int
count needle text = List.length (occurrences "count" needle text)

group, inits, tails, lines, words :: Text -> [Text]
group = groupBy (==)
inits text = [fst (cutAt text i) | i <- boundaries text]
tails text = [snd (cutAt text i) | i <- boundaries text]
lines = unsafeCoerce Bytes.lines
words (Text (Bytes p at n)) = outside at
  where
    end = at + n
    -- A byte from 33 to 127 is a whole character, and no space.
    outside i
      | i == end = []
      | unsignedLess (indexByte p i - 33) 95 = inside i (i + 1)
      | otherwise = if isSpace (charAt p i) then outside (next p i) else inside i (next p i)
    inside start i
      | i == end = [part p start i]
      | unsignedLess (indexByte p i - 33) 95 = inside start (i + 1)
      | indexByte p i == 32 = part p start i : outside (i + 1)
      | otherwise = if isSpace (charAt p i) then part p start i : outside (next p i) else inside start (next p i)

boundaries :: Text -> [Int]
boundaries (Text (Bytes p at n)) = from 0
  where
    from i = i : if i == n then [] else from (next p (at + i) - at)

groupBy :: (Char -> Char -> Bool) -> Text -> [Text]
groupBy alike (Text (Bytes p at n)) = from at (at + n)
  where
    from i end = if i == end then [] else let j = scan (alike (charAt p i)) p (next p i) end in part p i j : from j end

split :: (Char -> Bool) -> Text -> [Text]
split test text = case break test text of (first, rest) -> if null rest then [first] else first : split test (tail rest)

chunksOf :: Int -> Text -> [Text]
chunksOf k text = case splitAt k text of (first, rest) -> if null first then [] else first : chunksOf k rest

unlines, unwords :: [Text] -> Text
unlines = unsafeCoerce (Bytes.terminated (bytesOf (singleton '\n')))
unwords = intercalate (singleton ' ')

isPrefixOf, isSuffixOf, isInfixOf :: Text -> Text -> Bool
isPrefixOf = unsafeCoerce Bytes.isPrefixOf
isSuffixOf = unsafeCoerce Bytes.isSuffixOf
isInfixOf (Text needle) (Text s) = Bytes.search needle s >= 0

stripPrefix, stripSuffix :: Text -> Text -> Maybe Text
stripPrefix (Text start) (Text s) = if Bytes.isPrefixOf start s then Just (Text (after (size start) s)) else Nothing
stripSuffix (Text end) (Text s) = if Bytes.isSuffixOf end s then Just (Text (before (size s - size end) s)) else Nothing

commonPrefixes :: Text -> Text -> Maybe (Text, Text, Text)
commonPrefixes (Text a@(Bytes p at n)) (Text b)
  | same == 0 = Nothing
  | otherwise = Just (Text (before same a), Text (after same a), Text (after same b))
  where
    -- The first bytes that differ may be in the middle of a character.
    same = let i = Bytes.sharedPrefix a b in if i == n then i else previous p (at + i + 1) - at

elem :: Char -> Text -> Bool
elem c text = singleton c `isInfixOf` text

find :: (Char -> Bool) -> Text -> Maybe Char
find test text = fmap fst (uncons (dropWhile (not . test) text))

findIndex :: (Char -> Bool) -> Text -> Maybe Int
findIndex test text = case break test text of (start, rest) -> if null rest then Nothing else Just (length start)

zip :: Text -> Text -> [(Char, Char)]
zip a b = List.zip (unpack a) (unpack b)

zipWith :: (Char -> Char -> Char) -> Text -> Text -> Text
zipWith f a b = pack (List.zipWith f (unpack a) (unpack b))

instance Monad m => Parsec.Stream Text m Char where
  uncons s = return (uncons s)
