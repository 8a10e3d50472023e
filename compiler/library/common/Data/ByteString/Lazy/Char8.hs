-- | Most of these are the functions of Data.ByteString.Lazy under another type, as in Data.ByteString.Char8.
module Data.ByteString.Lazy.Char8
  ( module Data.ByteString.Lazy, singleton, pack, unpack, cons, cons', snoc, head, last, uncons, unsnoc, index
  , map, intersperse, foldl, foldl', foldl1, foldl1', foldr, foldr1, concatMap, any, all, maximum, minimum
  , scanl, mapAccumL, mapAccumR, repeat, replicate, iterate, unfoldr
  , takeWhile, dropWhile, span, break, groupBy, split, splitWith, lines, words, unlines, unwords
  , elem, notElem, find, filter, partition, elemIndex, elemIndices, findIndex, findIndices, count, zip, zipWith
  , readInt, readInteger, hPutStrLn
  ) where

import Base.Bytes (size)
import qualified Base.Bytes as Bytes
import qualified Base.Bytes.Chunks as Chunks
import Base.Bytes.Latin1
import Base.Bytes.Lazy (ByteString (Lazy))
import qualified Base.Bytes.Numerals as Numerals
import Base.IOError (Handle)
import Base.Types
import qualified Data.ByteString.Char8 as B
import Data.ByteString.Lazy
  ( ByteString, append, appendFile, concat, copy, cycle, drop, empty, fromChunks, fromStrict, getContents, group, hGet
  , hGetContents, hGetNonBlocking, hPut, hPutNonBlocking, hPutStr, init, inits, interact, intercalate, isPrefixOf
  , isSuffixOf, length, null, putStr, putStrLn, readFile, reverse, splitAt, stripPrefix, stripSuffix, tail, tails, take
  , toChunks, toStrict, transpose, writeFile )
import qualified Data.ByteString.Lazy as L
import Data.Int (Int64)
import Prelude (Integer, Monad (..), Ord (..), not, (.))
import qualified Prelude

infixr 5 `cons`, `cons'`
infixl 5 `snoc`

singleton, repeat :: Char -> ByteString
singleton = unsafeCoerce L.singleton
repeat = unsafeCoerce L.repeat

pack :: String -> ByteString
pack = unsafeCoerce L.pack

unpack :: ByteString -> String
unpack = unsafeCoerce L.unpack

cons, cons', intersperse :: Char -> ByteString -> ByteString
cons = unsafeCoerce L.cons
cons' = unsafeCoerce L.cons'
intersperse = unsafeCoerce L.intersperse

snoc :: ByteString -> Char -> ByteString
snoc = unsafeCoerce L.snoc

head, last, maximum, minimum :: ByteString -> Char
head = unsafeCoerce L.head
last = unsafeCoerce L.last
maximum = unsafeCoerce L.maximum
minimum = unsafeCoerce L.minimum

uncons :: ByteString -> Maybe (Char, ByteString)
uncons = unsafeCoerce L.uncons

unsnoc :: ByteString -> Maybe (ByteString, Char)
unsnoc = unsafeCoerce L.unsnoc

index :: ByteString -> Int64 -> Char
index = unsafeCoerce L.index

map :: (Char -> Char) -> ByteString -> ByteString
map = unsafeCoerce L.map

foldl, foldl' :: (a -> Char -> a) -> a -> ByteString -> a
foldl f = L.foldl (unsafeCoerce f)
foldl' f = L.foldl' (unsafeCoerce f)

foldr :: (Char -> a -> a) -> a -> ByteString -> a
foldr f = L.foldr (unsafeCoerce f)

foldl1, foldl1', foldr1 :: (Char -> Char -> Char) -> ByteString -> Char
foldl1 f = w2c . L.foldl1 (onBytes f)
foldl1' f = w2c . L.foldl1' (onBytes f)
foldr1 f = w2c . L.foldr1 (onBytes f)

concatMap :: (Char -> ByteString) -> ByteString -> ByteString
concatMap = unsafeCoerce L.concatMap

any, all :: (Char -> Bool) -> ByteString -> Bool
any = unsafeCoerce L.any
all = unsafeCoerce L.all

scanl :: (Char -> Char -> Char) -> Char -> ByteString -> ByteString
scanl f c = L.scanl (onBytes f) (c2w c)

mapAccumL, mapAccumR :: (a -> Char -> (a, Char)) -> a -> ByteString -> (a, ByteString)
mapAccumL f = L.mapAccumL (unsafeCoerce f)
mapAccumR f = L.mapAccumR (unsafeCoerce f)

replicate :: Int64 -> Char -> ByteString
replicate = unsafeCoerce L.replicate

iterate :: (Char -> Char) -> Char -> ByteString
iterate f c = L.iterate (c2w . f . w2c) (c2w c)

unfoldr :: (a -> Maybe (Char, a)) -> a -> ByteString
unfoldr f = L.unfoldr (unsafeCoerce f)

takeWhile, dropWhile, filter :: (Char -> Bool) -> ByteString -> ByteString
takeWhile = unsafeCoerce L.takeWhile
dropWhile = unsafeCoerce L.dropWhile
filter = unsafeCoerce L.filter

span, break, partition :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
span = unsafeCoerce L.span
break = unsafeCoerce L.break
partition = unsafeCoerce L.partition

groupBy :: (Char -> Char -> Bool) -> ByteString -> [ByteString]
groupBy = unsafeCoerce L.groupBy

split :: Char -> ByteString -> [ByteString]
split c = L.split (c2w c)

splitWith :: (Char -> Bool) -> ByteString -> [ByteString]
splitWith = unsafeCoerce L.splitWith

lines, words :: ByteString -> [ByteString]
lines = unsafeCoerce Chunks.lines
words = unsafeCoerce (Chunks.words B.words (size . B.takeWhile (not . isSpaceChar8)))

unlines, unwords :: [ByteString] -> ByteString
unlines = Prelude.foldr (\line later -> line `append` (newline `append` later)) empty
unwords = intercalate (singleton ' ')

newline :: ByteString
newline = singleton '\n'

elem, notElem :: Char -> ByteString -> Bool
elem c = L.elem (c2w c)
notElem c = L.notElem (c2w c)

find :: (Char -> Bool) -> ByteString -> Maybe Char
find = unsafeCoerce L.find

elemIndex :: Char -> ByteString -> Maybe Int64
elemIndex c = L.elemIndex (c2w c)

elemIndices :: Char -> ByteString -> [Int64]
elemIndices c = L.elemIndices (c2w c)

findIndex :: (Char -> Bool) -> ByteString -> Maybe Int64
findIndex = unsafeCoerce L.findIndex

findIndices :: (Char -> Bool) -> ByteString -> [Int64]
findIndices = unsafeCoerce L.findIndices

count :: Char -> ByteString -> Int64
count c = L.count (c2w c)

zip :: ByteString -> ByteString -> [(Char, Char)]
zip = unsafeCoerce L.zip

zipWith :: (Char -> Char -> a) -> ByteString -> ByteString -> [a]
zipWith f = L.zipWith (unsafeCoerce f)

readInt :: ByteString -> Maybe (Int, ByteString)
readInt = readWith Numerals.readInt

readInteger :: ByteString -> Maybe (Integer, ByteString)
readInteger = readWith Numerals.readInteger

-- | A number that may go on past the first chunk is put into one of its own.
readWith :: (Bytes.ByteString -> Maybe (a, Bytes.ByteString)) -> ByteString -> Maybe (a, ByteString)
readWith _ (Lazy []) = Nothing
readWith parse (Lazy whole@(s : rest)) = case parse s of
  Just (n, left) | size left > 0 -> Just (n, Lazy (left : rest))
  _ -> case Chunks.span Numerals.digitsAt (Chunks.drop 1 whole) of
    (digits, later) -> parse (Bytes.concat (Bytes.before 1 s : digits)) >>= \(n, _) -> Just (n, Lazy later)

hPutStrLn :: Handle -> ByteString -> IO ()
hPutStrLn handle s = hPut handle s >> hPut handle newline
