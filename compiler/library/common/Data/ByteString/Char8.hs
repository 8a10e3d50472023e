-- | In the machine a Char and a Word8 are both an Int, and storing one keeps its low eight bits. So most of these are the
-- functions of Data.ByteString under another type.
module Data.ByteString.Char8
  ( module Data.ByteString, singleton, pack, unpack, cons, snoc, head, last, uncons, unsnoc, index, map, intersperse
  , foldl, foldl', foldl1, foldl1', foldr, foldr', foldr1, foldr1', concatMap, any, all, maximum, minimum
  , scanl, scanl1, scanr, scanr1, mapAccumL, mapAccumR, replicate, unfoldr, unfoldrN
  , takeWhile, takeWhileEnd, dropWhile, dropWhileEnd, dropSpace, strip, span, spanEnd, break, breakEnd
  , groupBy, split, splitWith, lines, words, unlines, unwords, elem, notElem, find, filter, partition
  , elemIndex, elemIndices, elemIndexEnd, findIndex, findIndices, count, zip, zipWith, unzip, readInt, readInteger
  ) where

import Base.Bytes (ByteString (..), between, lines, terminated)
import Base.Bytes.Numerals
import Base.IntBits (unsignedLess)
import Base.Packed
import Base.Types
import Data.ByteString
  ( ByteString, append, appendFile, breakSubstring, concat, copy, drop, empty, findSubstring, findSubstrings, getContents
  , getLine, group, hGet, hGetContents, hGetLine, hGetNonBlocking, hGetSome, hPut, hPutNonBlocking, hPutStr, hPutStrLn
  , init, inits, interact, intercalate, isInfixOf, isPrefixOf, isSuffixOf, length, null, putStr, putStrLn, readFile
  , reverse, sort, splitAt, stripPrefix, stripSuffix, tail, tails, take, transpose, writeFile )
import qualified Data.ByteString as B
import Base.Bytes.Latin1
import Prelude (Eq (..), Num (..), Ord (..), (.))

infixr 5 `cons`
infixl 5 `snoc`

singleton :: Char -> ByteString
singleton = unsafeCoerce B.singleton

pack :: String -> ByteString
pack = unsafeCoerce B.pack

unpack :: ByteString -> String
unpack = unsafeCoerce B.unpack

cons, intersperse :: Char -> ByteString -> ByteString
cons = unsafeCoerce B.cons
intersperse = unsafeCoerce B.intersperse

snoc :: ByteString -> Char -> ByteString
snoc = unsafeCoerce B.snoc

head, last, maximum, minimum :: ByteString -> Char
head = unsafeCoerce B.head
last = unsafeCoerce B.last
maximum = unsafeCoerce B.maximum
minimum = unsafeCoerce B.minimum

uncons :: ByteString -> Maybe (Char, ByteString)
uncons = unsafeCoerce B.uncons

unsnoc :: ByteString -> Maybe (ByteString, Char)
unsnoc = unsafeCoerce B.unsnoc

index :: ByteString -> Int -> Char
index = unsafeCoerce B.index

map :: (Char -> Char) -> ByteString -> ByteString
map = unsafeCoerce B.map

foldl, foldl' :: (a -> Char -> a) -> a -> ByteString -> a
foldl f = B.foldl (unsafeCoerce f)
foldl' f = B.foldl' (unsafeCoerce f)

foldr, foldr' :: (Char -> a -> a) -> a -> ByteString -> a
foldr f = B.foldr (unsafeCoerce f)
foldr' f = B.foldr' (unsafeCoerce f)

foldl1, foldl1', foldr1, foldr1' :: (Char -> Char -> Char) -> ByteString -> Char
foldl1 f = w2c . B.foldl1 (onBytes f)
foldl1' f = w2c . B.foldl1' (onBytes f)
foldr1 f = w2c . B.foldr1 (onBytes f)
foldr1' f = w2c . B.foldr1' (onBytes f)

concatMap :: (Char -> ByteString) -> ByteString -> ByteString
concatMap = unsafeCoerce B.concatMap

any, all :: (Char -> Bool) -> ByteString -> Bool
any = unsafeCoerce B.any
all = unsafeCoerce B.all

scanl, scanr :: (Char -> Char -> Char) -> Char -> ByteString -> ByteString
scanl f c = B.scanl (onBytes f) (c2w c)
scanr f c = B.scanr (onBytes f) (c2w c)

scanl1, scanr1 :: (Char -> Char -> Char) -> ByteString -> ByteString
scanl1 f = B.scanl1 (onBytes f)
scanr1 f = B.scanr1 (onBytes f)

mapAccumL, mapAccumR :: (a -> Char -> (a, Char)) -> a -> ByteString -> (a, ByteString)
mapAccumL f = B.mapAccumL (unsafeCoerce f)
mapAccumR f = B.mapAccumR (unsafeCoerce f)

replicate :: Int -> Char -> ByteString
replicate = unsafeCoerce B.replicate

unfoldr :: (a -> Maybe (Char, a)) -> a -> ByteString
unfoldr f = B.unfoldr (unsafeCoerce f)

unfoldrN :: Int -> (a -> Maybe (Char, a)) -> a -> (ByteString, Maybe a)
unfoldrN n f = B.unfoldrN n (unsafeCoerce f)

takeWhile, takeWhileEnd, dropWhile, dropWhileEnd, filter :: (Char -> Bool) -> ByteString -> ByteString
takeWhile = unsafeCoerce B.takeWhile
takeWhileEnd = unsafeCoerce B.takeWhileEnd
dropWhile = unsafeCoerce B.dropWhile
dropWhileEnd = unsafeCoerce B.dropWhileEnd
filter = unsafeCoerce B.filter

dropSpace, strip :: ByteString -> ByteString
dropSpace = B.dropWhile isSpaceWord8
strip s = B.dropWhileEnd isSpaceWord8 (dropSpace s)

span, spanEnd, break, breakEnd, partition :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
span = unsafeCoerce B.span
spanEnd = unsafeCoerce B.spanEnd
break = unsafeCoerce B.break
breakEnd = unsafeCoerce B.breakEnd
partition = unsafeCoerce B.partition

groupBy :: (Char -> Char -> Bool) -> ByteString -> [ByteString]
groupBy = unsafeCoerce B.groupBy

split :: Char -> ByteString -> [ByteString]
split c = B.split (c2w c)

splitWith :: (Char -> Bool) -> ByteString -> [ByteString]
splitWith = unsafeCoerce B.splitWith

words :: ByteString -> [ByteString]
words (Bytes p at n) = outside at
  where
    end = at + n
    isSpaceAt i = isSpaceWord8 (unsafeCoerce (indexByte p i))
    outside i = if i >= end then [] else if isSpaceAt i then outside (i + 1) else inside i (i + 1)
    inside start i
      | i == end = [between p start i]
      | unsignedLess (indexByte p i - 33) 127 = inside start (i + 1)
      | isSpaceAt i = between p start i : outside (i + 1)
      | otherwise = inside start (i + 1)

unlines, unwords :: [ByteString] -> ByteString
unlines = terminated (singleton '\n')
unwords = intercalate (singleton ' ')

elem, notElem :: Char -> ByteString -> Bool
elem c = B.elem (c2w c)
notElem c = B.notElem (c2w c)

find :: (Char -> Bool) -> ByteString -> Maybe Char
find = unsafeCoerce B.find

elemIndex, elemIndexEnd :: Char -> ByteString -> Maybe Int
elemIndex c = B.elemIndex (c2w c)
elemIndexEnd c = B.elemIndexEnd (c2w c)

elemIndices :: Char -> ByteString -> [Int]
elemIndices c = B.elemIndices (c2w c)

findIndex :: (Char -> Bool) -> ByteString -> Maybe Int
findIndex = unsafeCoerce B.findIndex

findIndices :: (Char -> Bool) -> ByteString -> [Int]
findIndices = unsafeCoerce B.findIndices

count :: Char -> ByteString -> Int
count c = B.count (c2w c)

zip :: ByteString -> ByteString -> [(Char, Char)]
zip = unsafeCoerce B.zip

zipWith :: (Char -> Char -> a) -> ByteString -> ByteString -> [a]
zipWith f = B.zipWith (unsafeCoerce f)

unzip :: [(Char, Char)] -> (ByteString, ByteString)
unzip = unsafeCoerce B.unzip
