{-# LANGUAGE FlexibleInstances, MultiParamTypeClasses #-}

module Data.ByteString.Lazy
  ( ByteString, empty, singleton, pack, unpack, fromStrict, toStrict, fromChunks, toChunks, foldrChunks, foldlChunks, copy
  , cons, cons', snoc, append, head, last, tail, init, uncons, unsnoc, null, length, index
  , map, reverse, intersperse, intercalate, transpose
  , foldl, foldl', foldl1, foldl1', foldr, foldr1, concat, concatMap, any, all, maximum, minimum
  , scanl, mapAccumL, mapAccumR, repeat, replicate, cycle, iterate, unfoldr
  , take, drop, splitAt, takeWhile, dropWhile, span, break
  , group, groupBy, inits, tails, stripPrefix, stripSuffix, split, splitWith, isPrefixOf, isSuffixOf
  , elem, notElem, find, filter, partition
  , elemIndex, elemIndices, elemIndexEnd, findIndex, findIndices, findIndexEnd, count, zip, zipWith, unzip
  , getContents, putStr, putStrLn, interact, readFile, writeFile, appendFile
  , hGetContents, hGet, hGetNonBlocking, hPut, hPutNonBlocking, hPutStr
  ) where

import qualified Base.Bytes.Builder as Builder
import Base.Bytes.Chunks (Cut, chunk)
import qualified Base.Bytes.Chunks as Chunks
import qualified Base.Bytes.IO as IO
import Base.Bytes.Lazy
import Base.IO (stdin)
import Base.IOError
import qualified Base.Stream as Parsec
import Base.Types (unsafeCoerce)
import qualified Data.ByteString as B
import Data.Int (Int64)
import qualified Data.List as List
import Data.Maybe (isJust, listToMaybe)
import Data.Word (Word8)
import Prelude hiding
  ( all, any, appendFile, break, concat, concatMap, cycle, drop, dropWhile, elem, filter, foldl, foldl1, foldr, foldr1
  , getContents, head, init, interact, iterate, last, length, map, maximum, minimum, notElem, null, putStr, putStrLn
  , readFile, repeat, replicate, reverse, scanl, span, splitAt, tail, take, takeWhile, unzip, writeFile, zip, zipWith )

infixr 5 `cons`, `cons'`
infixl 5 `snoc`

foreign import prim "coerce" wide :: Int -> Int64
foreign import prim "coerce" narrow :: Int64 -> Int
foreign import prim "coerce" both :: (Chunks.Chunks, Chunks.Chunks) -> (ByteString, ByteString)
foreign import prim "coerce" each :: [Chunks.Chunks] -> [ByteString]

-- | The last argument, unless the string is empty.
nonEmpty :: String -> ByteString -> a -> a
nonEmpty name s result = if null s then error ("Data.ByteString.Lazy." ++ name ++ ": empty ByteString") else result

empty :: ByteString
empty = Lazy []

singleton, repeat :: Word8 -> ByteString
singleton b = Lazy [B.singleton b]
repeat b = cycle (replicate 4096 b)

pack :: [Word8] -> ByteString
pack bytes = Lazy (Builder.toChunks (Builder.bytes (unsafeCoerce bytes)))

unpack :: ByteString -> [Word8]
unpack = foldr (:) []

fromStrict :: B.ByteString -> ByteString
fromStrict s = Lazy (chunk s [])

toStrict :: ByteString -> B.ByteString
toStrict (Lazy s) = B.concat s

fromChunks :: [B.ByteString] -> ByteString
fromChunks parts = Lazy (Chunks.fromList parts)

toChunks :: ByteString -> [B.ByteString]
toChunks = chunksOf

foldrChunks :: (B.ByteString -> a -> a) -> a -> ByteString -> a
foldrChunks f z (Lazy s) = List.foldr f z s

foldlChunks :: (a -> B.ByteString -> a) -> a -> ByteString -> a
foldlChunks f z (Lazy s) = List.foldl' f z s

cons, cons', intersperse :: Word8 -> ByteString -> ByteString
cons b (Lazy s) = Lazy (B.singleton b : s)
cons' b (Lazy (s : rest)) | B.length s < 16 = Lazy (B.cons b s : rest)
cons' b s = cons b s
intersperse b (Lazy s) = Lazy (List.intersperse (B.singleton b) (fmap (B.intersperse b) s))

snoc :: ByteString -> Word8 -> ByteString
snoc s b = s <> singleton b

append :: ByteString -> ByteString -> ByteString
append = (<>)

head, last, maximum, minimum :: ByteString -> Word8
head s = nonEmpty "head" s (B.head (List.head (chunksOf s)))
last s = nonEmpty "last" s (B.last (List.last (chunksOf s)))
maximum s = nonEmpty "maximum" s (foldl1' max s)
minimum s = nonEmpty "minimum" s (foldl1' min s)

tail, init, copy, reverse, cycle :: ByteString -> ByteString
tail s = nonEmpty "tail" s (drop 1 s)
init s = nonEmpty "init" s (Lazy (Chunks.dropLast B.init (chunksOf s)))
copy (Lazy s) = Lazy (fmap B.copy s)
reverse (Lazy s) = Lazy (List.reverse (fmap B.reverse s))
cycle s = nonEmpty "cycle" s (Lazy (Chunks.cycle (chunksOf s)))

uncons :: ByteString -> Maybe (Word8, ByteString)
uncons (Lazy []) = Nothing
uncons (Lazy (s : rest)) = Just (B.head s, Lazy (chunk (B.tail s) rest))

unsnoc :: ByteString -> Maybe (ByteString, Word8)
unsnoc s = if null s then Nothing else Just (init s, last s)

null :: ByteString -> Bool
null (Lazy s) = List.null s

length :: ByteString -> Int64
length (Lazy s) = wide (Chunks.size s)

index :: ByteString -> Int64 -> Word8
index (Lazy whole) n
  | n < 0 = error ("Data.ByteString.Lazy.index: negative index: " ++ show n)
  | otherwise = from (narrow n) whole
  where
    from i [] = error ("Data.ByteString.Lazy.index: index too large: " ++ show i)
    from i (s : rest) = if i < B.length s then B.index s i else from (i - B.length s) rest

map :: (Word8 -> Word8) -> ByteString -> ByteString
map f (Lazy s) = fromChunks (fmap (B.map f) s)

intercalate :: ByteString -> [ByteString] -> ByteString
intercalate separator = concat . List.intersperse separator

transpose :: [ByteString] -> [ByteString]
transpose = fmap pack . List.transpose . fmap unpack

foldl, foldl' :: (a -> Word8 -> a) -> a -> ByteString -> a
foldl f z (Lazy s) = List.foldl (B.foldl f) z s
foldl' f z (Lazy s) = List.foldl' (B.foldl' f) z s

foldr :: (Word8 -> a -> a) -> a -> ByteString -> a
foldr f = foldrChunks (\s later -> B.foldr f later s)

foldl1, foldl1', foldr1 :: (Word8 -> Word8 -> Word8) -> ByteString -> Word8
foldl1 f s = nonEmpty "foldl1" s (foldl f (head s) (tail s))
foldl1' f s = nonEmpty "foldl1'" s (foldl' f (head s) (tail s))
foldr1 f s = nonEmpty "foldr1" s (List.foldr1 f (unpack s))

concat :: [ByteString] -> ByteString
concat = mconcat

concatMap :: (Word8 -> ByteString) -> ByteString -> ByteString
concatMap f = foldr (\b later -> f b <> later) empty

any, all :: (Word8 -> Bool) -> ByteString -> Bool
any test (Lazy s) = List.any (B.any test) s
all test (Lazy s) = List.all (B.all test) s

scanl :: (Word8 -> Word8 -> Word8) -> Word8 -> ByteString -> ByteString
scanl f z (Lazy whole) = Lazy (B.singleton z : from z whole)
  where
    from _ [] = []
    from total (s : rest) = let part = B.tail (B.scanl f total s) in chunk part (from (B.last part) rest)

mapAccumL, mapAccumR :: (a -> Word8 -> (a, Word8)) -> a -> ByteString -> (a, ByteString)
mapAccumL f z (Lazy s) = fmap fromChunks (List.mapAccumL (B.mapAccumL f) z s)
mapAccumR f z (Lazy s) = fmap fromChunks (List.mapAccumR (B.mapAccumR f) z s)

replicate :: Int64 -> Word8 -> ByteString
replicate n b = Lazy (Chunks.replicate (narrow n) [B.singleton b])

-- | As in bytestring, the result starts after the seed.
iterate :: (Word8 -> Word8) -> Word8 -> ByteString
iterate f = pack . List.iterate' f . f

unfoldr :: (a -> Maybe (Word8, a)) -> a -> ByteString
unfoldr f = pack . List.unfoldr f

take, drop :: Int64 -> ByteString -> ByteString
take n s = fst (splitAt n s)
drop n (Lazy s) = Lazy (Chunks.drop (narrow n) s)

splitAt :: Int64 -> ByteString -> (ByteString, ByteString)
splitAt n (Lazy s) = both (Chunks.splitAt (narrow n) s)

while, until' :: (Word8 -> Bool) -> Cut
while test s = B.length (B.takeWhile test s)
until' test s = maybe (B.length s) id (B.findIndex test s)

takeWhile, dropWhile, filter :: (Word8 -> Bool) -> ByteString -> ByteString
takeWhile test s = fst (span test s)
dropWhile test (Lazy s) = Lazy (Chunks.dropWhile (while test) s)
filter test (Lazy s) = fromChunks (fmap (B.filter test) s)

span, break, partition :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
span test (Lazy s) = both (Chunks.span (while test) s)
break test (Lazy s) = both (Chunks.span (until' test) s)
partition test s = (filter test s, filter (not . test) s)

group, inits, tails :: ByteString -> [ByteString]
group = groupBy (==)
inits (Lazy s) = each (Chunks.inits B.inits s)
tails (Lazy s) = each (Chunks.tails B.tails s)

groupBy :: (Word8 -> Word8 -> Bool) -> ByteString -> [ByteString]
groupBy alike (Lazy s) = each (Chunks.groupBy (const 1) (while . alike . B.head) s)

stripPrefix, stripSuffix :: ByteString -> ByteString -> Maybe ByteString
stripPrefix = unsafeCoerce Chunks.stripPrefix
stripSuffix = unsafeCoerce Chunks.stripSuffix

isPrefixOf, isSuffixOf :: ByteString -> ByteString -> Bool
isPrefixOf start s = isJust (stripPrefix start s)
isSuffixOf end s = isJust (stripSuffix end s)

split :: Word8 -> ByteString -> [ByteString]
split b = splitBy (\s -> maybe (B.length s) id (B.elemIndex b s))

splitWith :: (Word8 -> Bool) -> ByteString -> [ByteString]
splitWith test = splitBy (until' test)

splitBy :: Cut -> ByteString -> [ByteString]
splitBy cut s = if null s then [] else each (Chunks.splitBy cut (const 1) (chunksOf s))

elem, notElem :: Word8 -> ByteString -> Bool
elem b (Lazy s) = List.any (B.elem b) s
notElem b s = not (elem b s)

find :: (Word8 -> Bool) -> ByteString -> Maybe Word8
find test = foldrChunks (\s later -> maybe later Just (B.find test s)) Nothing

elemIndex, elemIndexEnd :: Word8 -> ByteString -> Maybe Int64
elemIndex b = findIndex (== b)
elemIndexEnd b = findIndexEnd (== b)

findIndex, findIndexEnd :: (Word8 -> Bool) -> ByteString -> Maybe Int64
findIndex test = listToMaybe . findIndices test
findIndexEnd test = List.foldl' (\_ i -> Just i) Nothing . findIndices test

elemIndices :: Word8 -> ByteString -> [Int64]
elemIndices b = findIndices (== b)

findIndices :: (Word8 -> Bool) -> ByteString -> [Int64]
findIndices test (Lazy whole) = from 0 whole
  where
    from _ [] = []
    from start (s : rest) = start `seq` [wide (start + i) | i <- B.findIndices test s] ++ from (start + B.length s) rest

count :: Word8 -> ByteString -> Int64
count b = foldlChunks (\total s -> total + wide (B.count b s)) 0

zip :: ByteString -> ByteString -> [(Word8, Word8)]
zip = zipWith (,)

zipWith :: (Word8 -> Word8 -> a) -> ByteString -> ByteString -> [a]
zipWith f a b = List.zipWith f (unpack a) (unpack b)

unzip :: [(Word8, Word8)] -> (ByteString, ByteString)
unzip pairs = (pack (fmap fst pairs), pack (fmap snd pairs))

getContents :: IO ByteString
getContents = hGetContents stdin

putStr, putStrLn :: ByteString -> IO ()
putStr (Lazy s) = mapM_ B.putStr s
putStrLn s = putStr s >> putChar '\n'

interact :: (ByteString -> ByteString) -> IO ()
interact respond = getContents >>= putStr . respond

readFile :: FilePath -> IO ByteString
readFile path = IO.openBinaryFile path ReadMode >>= hGetContents

writeFile, appendFile :: FilePath -> ByteString -> IO ()
writeFile path s = IO.withBinaryFile path WriteMode (`hPut` s)
appendFile path s = IO.withBinaryFile path AppendMode (`hPut` s)

hGetContents :: Handle -> IO ByteString
hGetContents handle = fmap Lazy (IO.getLazily IO.Byte "hGetBufSome" handle)

hGet, hGetNonBlocking :: Handle -> Int -> IO ByteString
hGet handle n = fmap fromStrict (B.hGet handle n)
hGetNonBlocking handle n = fmap fromStrict (B.hGetNonBlocking handle n)

hPut, hPutStr :: Handle -> ByteString -> IO ()
hPut handle (Lazy s) = mapM_ (B.hPut handle) s
hPutStr = hPut

hPutNonBlocking :: Handle -> ByteString -> IO ByteString
hPutNonBlocking handle s = empty <$ hPut handle s

instance Monad m => Parsec.Stream ByteString m Char where
  uncons s = return (fmap (\(byte, rest) -> (toEnum (fromIntegral byte), rest)) (uncons s))
