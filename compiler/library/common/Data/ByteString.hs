{-# LANGUAGE FlexibleInstances, MultiParamTypeClasses #-}

module Data.ByteString
  ( ByteString, empty, singleton, pack, unpack, copy
  , cons, snoc, append, head, last, tail, init, uncons, unsnoc, null, length, index
  , map, reverse, intersperse, intercalate, transpose, sort
  , foldl, foldl', foldl1, foldl1', foldr, foldr', foldr1, foldr1', concat, concatMap, any, all, maximum, minimum
  , scanl, scanl1, scanr, scanr1, mapAccumL, mapAccumR, replicate, unfoldr, unfoldrN
  , take, drop, splitAt, takeWhile, takeWhileEnd, dropWhile, dropWhileEnd, span, spanEnd, break, breakEnd, breakByte
  , group, groupBy, inits, tails, stripPrefix, stripSuffix, split, splitWith
  , isPrefixOf, isSuffixOf, isInfixOf, breakSubstring, findSubstring, findSubstrings
  , elem, notElem, find, filter, partition
  , elemIndex, elemIndices, elemIndexEnd, findIndex, findIndices, findIndexEnd, count, zip, zipWith, unzip
  , getLine, getContents, putStr, putStrLn, interact, readFile, writeFile, appendFile
  , hGetLine, hGetContents, hGet, hGetSome, hGetNonBlocking, hPut, hPutNonBlocking, hPutStr, hPutStrLn
  ) where

import Base.Bytes (ByteString (..), after, append, before, concat, copy, empty, isPrefixOf, isSuffixOf, made)
import qualified Base.Bytes as Bytes
import Base.Bytes.IO (Unit (..))
import qualified Base.Bytes.IO as IO
import Base.IO (stdin)
import Base.IOError
import Base.Packed
import qualified Base.Stream as Parsec
import Base.Types
import qualified Data.List as List
import Data.Word (Word8)
import Prelude hiding
  ( all, any, appendFile, break, concat, concatMap, drop, dropWhile, elem, filter, foldl, foldl1, foldr, foldr1
  , getContents, getLine, head, init, interact, last, length, map, maximum, minimum, notElem, null, putStr, putStrLn
  , readFile, replicate, reverse, scanl, scanl1, scanr, scanr1, span, splitAt, tail, take, takeWhile, unzip, writeFile
  , zip, zipWith )

infixr 5 `cons`
infixl 5 `snoc`

foreign import prim "indexByte" at :: Packed -> Int -> Word8
foreign import prim "writeByte" write :: Packed -> Int -> Word8 -> Effect ()
foreign import prim "coerce" code :: Word8 -> Int

-- | The last argument, unless the string is empty.
nonEmpty :: String -> ByteString -> a -> a
nonEmpty name s result = if null s then error ("Data.ByteString." ++ name ++ ": empty ByteString") else result

singleton :: Word8 -> ByteString
singleton b = made 1 (\p w -> case write p 0 b w of Result w' _ -> Result w' 1)

pack :: [Word8] -> ByteString
pack = unsafeCoerce Bytes.pack

unpack :: ByteString -> [Word8]
unpack = unsafeCoerce Bytes.unpack

cons :: Word8 -> ByteString -> ByteString
cons b s = singleton b `append` s

snoc :: ByteString -> Word8 -> ByteString
snoc s b = s `append` singleton b

head, last, maximum, minimum :: ByteString -> Word8
head s@(Bytes p i _) = nonEmpty "head" s (at p i)
last s@(Bytes p i n) = nonEmpty "last" s (at p (i + n - 1))
maximum s = nonEmpty "maximum" s (foldl1' max s)
minimum s = nonEmpty "minimum" s (foldl1' min s)

tail, init :: ByteString -> ByteString
tail s = nonEmpty "tail" s (after 1 s)
init s = nonEmpty "init" s (before (length s - 1) s)

uncons :: ByteString -> Maybe (Word8, ByteString)
uncons (Bytes p i n) = if n == 0 then Nothing else Just (at p i, Bytes p (i + 1) (n - 1))

unsnoc :: ByteString -> Maybe (ByteString, Word8)
unsnoc (Bytes p i n) = if n == 0 then Nothing else Just (Bytes p i (n - 1), at p (i + n - 1))

null :: ByteString -> Bool
null (Bytes _ _ n) = n == 0

length :: ByteString -> Int
length = Bytes.size

index :: ByteString -> Int -> Word8
index (Bytes p start n) i
  | i < 0 = error ("Data.ByteString.index: negative index: " ++ show i)
  | i < n = at p (start + i)
  | otherwise = error ("Data.ByteString.index: index too large: " ++ show i ++ ", length = " ++ show n)

-- | The bytes that a function gives for each index.
generate :: Int -> (Int -> Word8) -> ByteString
generate n f = made n (from 0)
  where
    from i p w = if i == n then Result w n else case write p i (f i) w of Result w' _ -> from (i + 1) p w'

map :: (Word8 -> Word8) -> ByteString -> ByteString
map f (Bytes p start n) = generate n (\i -> f (at p (start + i)))

reverse :: ByteString -> ByteString
reverse (Bytes p start n) = let top = start + n - 1 in generate n (\i -> at p (top - i))

intersperse :: Word8 -> ByteString -> ByteString
intersperse b = pack . List.intersperse b . unpack

intercalate :: ByteString -> [ByteString] -> ByteString
intercalate separator = concat . List.intersperse separator

transpose :: [ByteString] -> [ByteString]
transpose = fmap pack . List.transpose . fmap unpack

-- | A counting sort, unless the string is too short to pay for the 256 counts.
sort :: ByteString -> ByteString
sort s
  | length s < 64 = pack (List.sort (unpack s))
  | otherwise = case newPacked 256 anyWorld of Result w counts -> tally counts (Bytes.unpack s) w
  where
    tally counts (b : rest) w = case readWord counts b w of
      Result w1 n -> case writeWord counts b (n + 1) w1 of Result w2 _ -> tally counts rest w2
    tally counts [] _ = concat [replicate n (fromIntegral b) | b <- [0 .. 255], let n = indexWord counts b, n > 0]

foldl, foldl' :: (a -> Word8 -> a) -> a -> ByteString -> a
foldl f z (Bytes p start n) = down (start + n)
  where
    down i = if i == start then z else let j = i - 1 in f (down j) (at p j)
foldl' f z (Bytes p start n) = from z start (start + n)
  where
    from total i end = total `seq` if i == end then total else from (f total (at p i)) (i + 1) end

foldr, foldr' :: (Word8 -> a -> a) -> a -> ByteString -> a
foldr f = Bytes.foldr (unsafeCoerce f)
foldr' f z (Bytes p start n) = down z (start + n)
  where
    down total i = total `seq` if i == start then total else let j = i - 1 in down (f (at p j) total) j

foldl1, foldl1', foldr1, foldr1' :: (Word8 -> Word8 -> Word8) -> ByteString -> Word8
foldl1 f s = nonEmpty "foldl1" s (foldl f (head s) (tail s))
foldl1' f s = nonEmpty "foldl1'" s (foldl' f (head s) (tail s))
foldr1 f s = nonEmpty "foldr1" s (foldr f (last s) (init s))
foldr1' f s = nonEmpty "foldr1" s (foldr' f (last s) (init s))

concatMap :: (Word8 -> ByteString) -> ByteString -> ByteString
concatMap f = concat . fmap f . unpack

-- | How many bytes at the start, or at the end, give this answer to a test.
leading, trailing :: Bool -> (Word8 -> Bool) -> ByteString -> Int
leading answer test (Bytes p start n) = (if answer then while start else until start) - start
  where
    end = start + n
    while i = if i == end then i else if test (at p i) then while (i + 1) else i
    until i = if i == end then i else if test (at p i) then i else until (i + 1)
trailing answer test (Bytes p start n) = start + n - down (start + n)
  where
    down i = if i == start then i else let j = i - 1 in if test (at p j) == answer then down j else i

any, all :: (Word8 -> Bool) -> ByteString -> Bool
any test s = leading False test s < length s
all test s = leading True test s == length s

scanl, scanr :: (Word8 -> Word8 -> Word8) -> Word8 -> ByteString -> ByteString
scanl f z = pack . List.scanl f z . unpack
scanr f z = reverse . scanl (flip f) z . reverse

scanl1, scanr1 :: (Word8 -> Word8 -> Word8) -> ByteString -> ByteString
scanl1 f s = if null s then s else scanl f (head s) (tail s)
scanr1 f s = if null s then s else scanr f (last s) (init s)

mapAccumL, mapAccumR :: (a -> Word8 -> (a, Word8)) -> a -> ByteString -> (a, ByteString)
mapAccumL f z (Bytes q start n) = case Bytes.allocate n anyWorld of Result w p -> from z 0 p w
  where
    from state i p w
      | state `seq` i == n = (state, Bytes p 0 n)
      | otherwise = case f state (at q (start + i)) of
          (next, b) -> case write p i b w of Result w' _ -> from next (i + 1) p w'
mapAccumR f z s = fmap reverse (mapAccumL f z (reverse s))

replicate :: Int -> Word8 -> ByteString
replicate n b = Bytes.repeated n (singleton b)

unfoldr :: (a -> Maybe (Word8, a)) -> a -> ByteString
unfoldr f = pack . List.unfoldr f

unfoldrN :: Int -> (a -> Maybe (Word8, a)) -> a -> (ByteString, Maybe a)
unfoldrN n f seed = case Bytes.allocate (max 0 n) anyWorld of Result w p -> from seed 0 p w
  where
    from state i p w
      | i >= n = (Bytes p 0 i, Just state)
      | Just (b, next) <- f state = case write p i b w of Result w' _ -> from next (i + 1) p w'
      | otherwise = (Bytes p 0 i, Nothing)

take, drop :: Int -> ByteString -> ByteString
take i (Bytes p start n) = if i <= 0 then empty else if i >= n then Bytes p start n else Bytes p start i
drop i (Bytes p start n) = if i <= 0 then Bytes p start n else if i >= n then empty else Bytes p (start + i) (n - i)

splitAt, cutAt :: Int -> ByteString -> (ByteString, ByteString)
splitAt i s = if i <= 0 then (empty, s) else if i >= length s then (s, empty) else cutAt i s
cutAt i (Bytes p start n) = (Bytes p start i, Bytes p (start + i) (n - i))

takeWhile, takeWhileEnd, dropWhile, dropWhileEnd, filter :: (Word8 -> Bool) -> ByteString -> ByteString
takeWhile test s = before (leading True test s) s
takeWhileEnd test s = after (length s - trailing True test s) s
dropWhile test s = after (leading True test s) s
dropWhileEnd test s = before (length s - trailing True test s) s
filter test (Bytes q start n) = made n (from start (start + n) 0)
  where
    from i end kept p w
      | i == end = Result w kept
      | test b = case write p kept b w of Result w' _ -> from (i + 1) end (kept + 1) p w'
      | otherwise = from (i + 1) end kept p w
      where
        b = at q i

span, spanEnd, break, breakEnd, partition :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
span test s = cutAt (leading True test s) s
break test s = cutAt (leading False test s) s
spanEnd test s = cutAt (length s - trailing True test s) s
breakEnd test s = cutAt (length s - trailing False test s) s
partition test s = (filter test s, filter (not . test) s)

-- | The index of a byte, or the length.
position :: Word8 -> ByteString -> Int
position b (Bytes p start n) = Bytes.findByte (code b) p start (start + n) - start

breakByte :: Word8 -> ByteString -> (ByteString, ByteString)
breakByte b s = cutAt (position b s) s

group, inits, tails :: ByteString -> [ByteString]
group = groupBy (==)
inits s = [before i s | i <- [0 .. length s]]
tails s = [after i s | i <- [0 .. length s]]

groupBy :: (Word8 -> Word8 -> Bool) -> ByteString -> [ByteString]
groupBy alike s
  | null s = []
  | otherwise = let n = 1 + leading True (alike (head s)) (after 1 s) in before n s : groupBy alike (after n s)

stripPrefix, stripSuffix :: ByteString -> ByteString -> Maybe ByteString
stripPrefix start s = if start `isPrefixOf` s then Just (after (length start) s) else Nothing
stripSuffix end s = if end `isSuffixOf` s then Just (before (length s - length end) s) else Nothing

split :: Word8 -> ByteString -> [ByteString]
split b s = if null s then [] else Bytes.splitOnByte (code b) s

splitWith :: (Word8 -> Bool) -> ByteString -> [ByteString]
splitWith test whole = if null whole then [] else parts whole
  where
    parts s = let n = leading False test s in if n == length s then [s] else before n s : parts (after (n + 1) s)

isInfixOf :: ByteString -> ByteString -> Bool
isInfixOf needle s = Bytes.search needle s >= 0

breakSubstring :: ByteString -> ByteString -> (ByteString, ByteString)
breakSubstring needle s = maybe (s, empty) (`cutAt` s) (findSubstring needle s)

findSubstring :: ByteString -> ByteString -> Maybe Int
findSubstring needle s = let i = Bytes.search needle s in if i < 0 then Nothing else Just i

findSubstrings :: ByteString -> ByteString -> [Int]
findSubstrings needle s = if null needle then [0 .. length s] else from 0
  where
    from start = maybe [] (\i -> start + i : from (start + i + length needle)) (findSubstring needle (after start s))

elem, notElem :: Word8 -> ByteString -> Bool
elem b s = position b s < length s
notElem b s = position b s == length s

find :: (Word8 -> Bool) -> ByteString -> Maybe Word8
find test s = fmap (index s) (findIndex test s)

elemIndex, elemIndexEnd :: Word8 -> ByteString -> Maybe Int
elemIndex b s = let i = position b s in if i < length s then Just i else Nothing
elemIndexEnd b = findIndexEnd (== b)

findIndex, findIndexEnd :: (Word8 -> Bool) -> ByteString -> Maybe Int
findIndex test s = let i = leading False test s in if i < length s then Just i else Nothing
findIndexEnd test s = let i = length s - 1 - trailing False test s in if i >= 0 then Just i else Nothing

elemIndices :: Word8 -> ByteString -> [Int]
elemIndices b = findIndices (== b)

findIndices :: (Word8 -> Bool) -> ByteString -> [Int]
findIndices test (Bytes p start n) = from 0
  where
    from i = if i == n then [] else if test (at p (start + i)) then i : from (i + 1) else from (i + 1)

count :: Word8 -> ByteString -> Int
count b (Bytes p start n) = from start (start + n) 0
  where
    from i end total
      | i == end = total
      | at p i == b = total `seq` from (i + 1) end (total + 1)
      | otherwise = from (i + 1) end total

zip :: ByteString -> ByteString -> [(Word8, Word8)]
zip = zipWith (,)

zipWith :: (Word8 -> Word8 -> a) -> ByteString -> ByteString -> [a]
zipWith f a b = List.zipWith f (unpack a) (unpack b)

unzip :: [(Word8, Word8)] -> (ByteString, ByteString)
unzip pairs = (pack (fmap fst pairs), pack (fmap snd pairs))

getLine, getContents :: IO ByteString
getLine = hGetLine stdin
getContents = hGetContents stdin

putStr, putStrLn :: ByteString -> IO ()
putStr = IO.putBytesOut
putStrLn s = putStr s >> putChar '\n'

interact :: (ByteString -> ByteString) -> IO ()
interact respond = getContents >>= putStr . respond

readFile :: FilePath -> IO ByteString
readFile path = IO.openBinaryFile path ReadMode >>= hGetContents

writeFile, appendFile :: FilePath -> ByteString -> IO ()
writeFile path s = IO.withBinaryFile path WriteMode (`hPut` s)
appendFile path s = IO.withBinaryFile path AppendMode (`hPut` s)

hGetLine, hGetContents :: Handle -> IO ByteString
hGetLine = IO.getLine Byte "Data.ByteString.hGetLine"
hGetContents = IO.getContents Byte "hGetBuf"

hGet, hGetSome, hGetNonBlocking :: Handle -> Int -> IO ByteString
hGet = getUpTo "hGet" "hGetBuf" False
hGetSome = getUpTo "hGetSome" "hGetBufSome" True
hGetNonBlocking = getUpTo "hGetNonBlocking" "hGetBufNonBlocking" False

getUpTo :: String -> String -> Bool -> Handle -> Int -> IO ByteString
getUpTo name location eager handle n
  | n > 0 = IO.getSome Byte location eager handle n
  | n == 0 = return empty
  | otherwise = ioError (IOError Nothing IllegalOperation (show handle ++ ": " ++ name ++ problem) "" Nothing)
  where
    problem = ": illegal ByteString size " ++ showsPrec 9 n ""

hPut, hPutStr, hPutStrLn :: Handle -> ByteString -> IO ()
hPut = IO.putBytes
hPutStr = IO.putBytes
hPutStrLn handle s = hPut handle s >> hPut handle (singleton 10)

hPutNonBlocking :: Handle -> ByteString -> IO ByteString
hPutNonBlocking handle s = empty <$ hPut handle s

instance Monad m => Parsec.Stream ByteString m Char where
  uncons s = return (fmap (\(byte, rest) -> (toEnum (fromIntegral byte), rest)) (uncons s))
