{-# LANGUAGE FlexibleInstances, MultiParamTypeClasses #-}

module Data.Text.Lazy
  ( Text, pack, unpack, singleton, empty, fromChunks, toChunks, toStrict, fromStrict, foldrChunks, foldlChunks
  , cons, snoc, append, uncons, unsnoc, head, last, tail, init, null, length, compareLength, index
  , map, intercalate, intersperse, transpose, reverse, replace
  , toCaseFold, toLower, toUpper, toTitle, justifyLeft, justifyRight, center
  , foldl, foldl', foldl1, foldl1', foldr, foldr1, concat, concatMap, any, all, maximum, minimum
  , scanl, scanl1, scanr, scanr1, mapAccumL, mapAccumR, repeat, replicate, cycle, iterate, unfoldr, unfoldrN
  , take, takeEnd, drop, dropEnd, takeWhile, takeWhileEnd, dropWhile, dropWhileEnd, dropAround
  , strip, stripStart, stripEnd, splitAt, breakOn, breakOnEnd, breakOnAll, break, span, group, groupBy, inits, tails
  , splitOn, split, chunksOf, lines, words, unlines, unwords
  , isPrefixOf, isSuffixOf, isInfixOf, stripPrefix, stripSuffix, commonPrefixes
  , filter, elem, find, partition, count, zip, zipWith
  ) where

import Base.Bytes (byteAt, size)
import Base.Bytes.Chunks (Chunks, Cut, chunk)
import qualified Base.Bytes.Chunks as Chunks
import qualified Base.Bytes.Utf8 as Utf8
import qualified Base.Stream as Parsec
import qualified Base.Text as Strict
import qualified Base.Text.Case as Case
import Base.Text.Lazy (Text (..))
import Base.Types (unsafeCoerce)
import Data.Char (isSpace)
import Data.Int (Int64)
import qualified Data.List as List
import Data.Maybe (isJust)
import Data.String (fromString)
import qualified Data.Text as T
import Prelude hiding
  ( all, any, break, concat, concatMap, cycle, drop, dropWhile, elem, filter, foldl, foldl1, foldr, foldr1, head, init
  , iterate, last, length, lines, map, maximum, minimum, null, repeat, replicate, reverse, scanl, scanl1, scanr, scanr1
  , span, splitAt, tail, take, takeWhile, unlines, unwords, words, zip, zipWith )

infixr 5 `cons`

foreign import prim "coerce" wide :: Int -> Int64
foreign import prim "coerce" narrow :: Int64 -> Int
foreign import prim "coerce" both :: (Chunks, Chunks) -> (Text, Text)
foreign import prim "coerce" each :: [Chunks] -> [Text]
foreign import prim "coerce" toChunks :: Text -> [T.Text]

-- | The last argument, unless the text is empty.
nonEmpty, nonEmptyStream :: String -> Text -> a -> a
nonEmpty name text result = if null text then error ("Data.Text.Lazy." ++ name ++ ": empty input") else result
nonEmptyStream problem text result = if null text then error ("Data.Text.Internal.Fusion.Common." ++ problem) else result

onString :: (String -> String) -> Text -> Text
onString f text = pack (f (unpack text))

onChunks :: (T.Text -> T.Text) -> Text -> Text
onChunks f text = fromChunks (fmap f (toChunks text))

pack :: String -> Text
pack = fromString

unpack :: Text -> String
unpack = foldr (:) []

singleton, repeat :: Char -> Text
singleton c = fromStrict (T.singleton c)
repeat c = cycle (replicate 1024 (singleton c))

empty :: Text
empty = Lazy []

fromChunks :: [T.Text] -> Text
fromChunks = unsafeCoerce Chunks.fromList

toStrict :: Text -> T.Text
toStrict text = T.concat (toChunks text)

fromStrict :: T.Text -> Text
fromStrict (Strict.Text s) = Lazy (chunk s [])

foldrChunks :: (T.Text -> a -> a) -> a -> Text -> a
foldrChunks f z text = List.foldr f z (toChunks text)

foldlChunks :: (a -> T.Text -> a) -> a -> Text -> a
foldlChunks f z text = List.foldl' f z (toChunks text)

cons, intersperse :: Char -> Text -> Text
cons c text = singleton c <> text
intersperse c text = fromChunks (List.intersperse (T.singleton c) (fmap (T.intersperse c) (toChunks text)))

snoc :: Text -> Char -> Text
snoc text c = text <> singleton c

append :: Text -> Text -> Text
append = (<>)

uncons :: Text -> Maybe (Char, Text)
uncons (Lazy []) = Nothing
uncons (Lazy (s : rest)) = Just (T.head (Strict.Text s), Lazy (chunk (Strict.bytesOf (T.tail (Strict.Text s))) rest))

unsnoc :: Text -> Maybe (Text, Char)
unsnoc text = if null text then Nothing else Just (init text, last text)

head, last, maximum, minimum :: Text -> Char
head text = nonEmptyStream "head: Empty stream" text (T.head (List.head (toChunks text)))
last text = nonEmpty "last" text (T.last (List.last (toChunks text)))
maximum text = nonEmptyStream "maximum: Internal error" text (foldl1' max text)
minimum text = nonEmptyStream "minimum: Internal error" text (foldl1' min text)

tail, init, reverse, cycle, toCaseFold, toLower, toUpper, toTitle, strip, stripStart, stripEnd :: Text -> Text
tail text = nonEmpty "tail" text (maybe empty snd (uncons text))
init text@(Lazy s) = nonEmpty "init" text (Lazy (Chunks.dropLast (unsafeCoerce T.init) s))
reverse text = fromChunks (List.reverse (fmap T.reverse (toChunks text)))
cycle text@(Lazy s) = nonEmpty "cycle" text (Lazy (Chunks.cycle s))
toCaseFold = onChunks T.toCaseFold
toLower = onChunks T.toLower
toUpper = onChunks T.toUpper
toTitle = onString Case.title
strip = dropAround isSpace
stripStart = dropWhile isSpace
stripEnd = dropWhileEnd isSpace

null :: Text -> Bool
null (Lazy s) = List.null s

length :: Text -> Int64
length = foldlChunks (\total part -> total + wide (T.length part)) 0

compareLength :: Text -> Int64 -> Ordering
compareLength text n = if n < 0 then GT else case splitAt n text of
  (start, rest) -> if null rest then compare (length start) n else GT

index :: Text -> Int64 -> Char
index text i
  | i < 0 = T.index T.empty (-1)
  | otherwise = let rest = drop i text in nonEmptyStream "index: Index too large" rest (head rest)

map :: (Char -> Char) -> Text -> Text
map f = onChunks (T.map f)

intercalate :: Text -> [Text] -> Text
intercalate separator = concat . List.intersperse separator

transpose :: [Text] -> [Text]
transpose = fmap pack . List.transpose . fmap unpack

replace :: Text -> Text -> Text -> Text
replace needle other = intercalate other . splitOn needle

justifyLeft, justifyRight, center :: Int64 -> Char -> Text -> Text
justifyLeft width c text = text <> replicate (width - length text) (singleton c)
justifyRight width c text = replicate (width - length text) (singleton c) <> text
center width c text = concat [replicate (spare - spare `div` 2) fill, text, replicate (spare `div` 2) fill]
  where
    spare = width - length text
    fill = singleton c

foldl, foldl' :: (a -> Char -> a) -> a -> Text -> a
foldl f z text = List.foldl f z (unpack text)
foldl' f = foldlChunks (T.foldl' f)

foldr :: (Char -> a -> a) -> a -> Text -> a
foldr f = foldrChunks (\part later -> T.foldr f later part)

foldl1, foldl1', foldr1 :: (Char -> Char -> Char) -> Text -> Char
foldl1 f text = nonEmptyStream "foldl1: Internal error" text (foldl f (head text) (tail text))
foldl1' f text = nonEmptyStream "foldl1: Internal error" text (foldl' f (head text) (tail text))
foldr1 f text = nonEmptyStream "foldr1: Internal error" text (List.foldr1 f (unpack text))

concat :: [Text] -> Text
concat = mconcat

concatMap :: (Char -> Text) -> Text -> Text
concatMap f = foldr (\c later -> f c <> later) empty

any, all :: (Char -> Bool) -> Text -> Bool
any test text = List.any (T.any test) (toChunks text)
all test text = List.all (T.all test) (toChunks text)

scanl, scanr :: (Char -> Char -> Char) -> Char -> Text -> Text
scanl f z = onString (List.scanl f z)
scanr f z = reverse . scanl (flip f) z . reverse

scanl1, scanr1 :: (Char -> Char -> Char) -> Text -> Text
scanl1 f = onString (List.scanl1 f)
scanr1 f text = if null text then text else scanr f (last text) (init text)

mapAccumL, mapAccumR :: (a -> Char -> (a, Char)) -> a -> Text -> (a, Text)
mapAccumL f z text = fmap fromChunks (List.mapAccumL (T.mapAccumL f) z (toChunks text))
mapAccumR f z text = fmap fromChunks (List.mapAccumR (T.mapAccumR f) z (toChunks text))

replicate :: Int64 -> Text -> Text
replicate n (Lazy s) = if n <= 0 then empty else Lazy (Chunks.replicate (narrow n) s)

iterate :: (Char -> Char) -> Char -> Text
iterate f = concat . fmap singleton . List.iterate f

unfoldr :: (a -> Maybe (Char, a)) -> a -> Text
unfoldr f = pack . List.unfoldr f

unfoldrN :: Int64 -> (a -> Maybe (Char, a)) -> a -> Text
unfoldrN n f = pack . List.take (narrow n) . List.unfoldr f

take, takeEnd, drop, dropEnd :: Int64 -> Text -> Text
take n text = fst (splitAt n text)
drop n text@(Lazy whole)
  | n <= 0 = text
  | s : rest <- whole = case T.splitAt (narrow n) (Strict.Text s) of
      (start, Strict.Text end) -> if size end > 0 then Lazy (end : rest) else drop (n - wide (T.length start)) (Lazy rest)
  | otherwise = empty
takeEnd n text = if n <= 0 then empty else drop (length text - n) text
dropEnd n text = if n <= 0 then text else take (length text - n) text

splitAt :: Int64 -> Text -> (Text, Text)
splitAt n text@(Lazy whole)
  | n <= 0 = (empty, text)
  | s : rest <- whole = case T.splitAt (narrow n) (Strict.Text s) of
      (start, Strict.Text end)
        | size end > 0 -> (fromStrict start, Lazy (end : rest))
        | otherwise -> let (more, later) = splitAt (n - wide (T.length start)) (Lazy rest) in (fromStrict start <> more, later)
  | otherwise = (empty, empty)

while :: (Char -> Bool) -> Cut
while test s = size (Strict.bytesOf (T.takeWhile test (Strict.Text s)))

firstCharacter :: Cut
firstCharacter s = Utf8.width (byteAt s 0)

takeWhile, takeWhileEnd, dropWhile, dropWhileEnd, dropAround, filter :: (Char -> Bool) -> Text -> Text
takeWhile test text = fst (span test text)
dropWhile test (Lazy s) = Lazy (Chunks.dropWhile (while test) s)
takeWhileEnd test = reverse . takeWhile test . reverse
dropWhileEnd test = foldrChunks keep empty
  where
    keep part later = fromStrict (if null later then T.dropWhileEnd test part else part) <> later
dropAround test = dropWhile test . dropWhileEnd test
filter test = onChunks (T.filter test)

span, break, partition :: (Char -> Bool) -> Text -> (Text, Text)
span test (Lazy s) = both (Chunks.span (while test) s)
break test = span (not . test)
partition test text = (filter test text, filter (not . test) text)

breakOn, breakOnEnd :: Text -> Text -> (Text, Text)
breakOn needle (Lazy s) = nonEmpty "breakOn" needle (both (Chunks.breakOn (Strict.bytesOf (toStrict needle)) s))
breakOnEnd needle text = case breakOn (reverse needle) (reverse text) of (end, start) -> (reverse start, reverse end)

breakOnAll :: Text -> Text -> [(Text, Text)]
breakOnAll needle text@(Lazy whole) = nonEmpty "breakOnAll" needle (from 0 (splitOn needle text))
  where
    step = size (Strict.bytesOf (toStrict needle))
    from start (Lazy part : rest@(_ : _)) = let i = start + Chunks.size part in both (Chunks.splitAt i whole) : from (i + step) rest
    from _ _ = []

splitOn :: Text -> Text -> [Text]
splitOn needle (Lazy whole) = nonEmpty "splitOn" needle (parts whole)
  where
    Strict.Text bytes = toStrict needle
    parts s = case Chunks.breakOn bytes s of
      (first, rest) -> Lazy first : if List.null rest then [] else parts (Chunks.drop (size bytes) rest)

count :: Text -> Text -> Int64
count needle text = nonEmpty "count" needle (wide (List.length (splitOn needle text) - 1))

group, inits, tails, lines, words :: Text -> [Text]
group = groupBy (==)
inits (Lazy s) = each (Chunks.inits (unsafeCoerce T.inits) s)
tails (Lazy s) = each (Chunks.tails (unsafeCoerce T.tails) s)
lines = unsafeCoerce Chunks.lines
words (Lazy s) = each (Chunks.words (unsafeCoerce T.words) (while (not . isSpace)) s)

groupBy :: (Char -> Char -> Bool) -> Text -> [Text]
groupBy alike (Lazy s) = each (Chunks.groupBy firstCharacter (while . alike . T.head . Strict.Text) s)

split :: (Char -> Bool) -> Text -> [Text]
split test (Lazy s) = each (Chunks.splitBy (while (not . test)) firstCharacter s)

chunksOf :: Int64 -> Text -> [Text]
chunksOf n text = case splitAt n text of (first, rest) -> if null first then [] else first : chunksOf n rest

unlines, unwords :: [Text] -> Text
unlines = List.foldr (\line later -> line <> newline <> later) empty
unwords = intercalate (singleton ' ')

newline :: Text
newline = singleton '\n'

isPrefixOf, isSuffixOf, isInfixOf :: Text -> Text -> Bool
isPrefixOf start text = isJust (stripPrefix start text)
isSuffixOf end text = isJust (stripSuffix end text)
isInfixOf needle text = null needle || not (null (snd (breakOn needle text)))

stripPrefix, stripSuffix :: Text -> Text -> Maybe Text
stripPrefix = unsafeCoerce Chunks.stripPrefix
stripSuffix = unsafeCoerce Chunks.stripSuffix

-- | As in text, two that are not empty always have a common prefix, if only an empty one.
commonPrefixes :: Text -> Text -> Maybe (Text, Text, Text)
commonPrefixes a b = if null a || null b then Nothing else Just (take same a, drop same a, drop same b)
  where
    same = wide (List.length (List.takeWhile (uncurry (==)) (zip a b)))

elem :: Char -> Text -> Bool
elem c text = List.any (T.elem c) (toChunks text)

find :: (Char -> Bool) -> Text -> Maybe Char
find test text = fmap fst (uncons (dropWhile (not . test) text))

zip :: Text -> Text -> [(Char, Char)]
zip a b = List.zip (unpack a) (unpack b)

zipWith :: (Char -> Char -> Char) -> Text -> Text -> Text
zipWith f a b = pack (List.zipWith f (unpack a) (unpack b))

instance Monad m => Parsec.Stream Text m Char where
  uncons s = return (uncons s)
