-- | Writing into buffers, each of which becomes a chunk when it is full. Both kinds of Builder are made of this.
module Base.Bytes.Builder (Builder, toChunks, byte, bytes, chars, anyChars, slice, slices, flush) where

import Base.Bytes (ByteString (..), allocate)
import Base.Bytes.Chunks (Chunks, chunk)
import qualified Base.Bytes.Utf8 as Utf8
import Base.Ints (ord)
import Base.Packed
import Base.Types
import Data.String (IsString (..))

-- | All that is still to be written, given a buffer, how much of it is in use, and its size.
type Rest = Packed -> Int -> Int -> World -> Chunks

newtype Builder = Builder (Rest -> Rest)

instance Semigroup Builder where
  Builder f <> Builder g = Builder (\rest p n room w -> f (g rest) p n room w)

instance Monoid Builder where
  mempty = Builder (\rest p n room w -> rest p n room w)
  mconcat = foldr (<>) mempty

instance IsString Builder where
  fromString = anyChars

toChunks :: Builder -> Chunks
toChunks (Builder f) = start 0 (f (\p n _ _ -> chunk (Bytes p 0 n) []))

-- | Goes on in a buffer that is twice as large as the last, within limits, so that a short result takes little memory.
start :: Int -> Rest -> Chunks
start previous rest = case allocate room anyWorld of Result w p -> rest p 0 room w
  where
    room = max 64 (min 8192 (2 * previous))

-- | Ends this buffer's chunk. The next is not begun until it is demanded.
renew :: Rest -> Rest
renew rest p n room _ = chunk (Bytes p 0 n) (start room rest)

flush :: Builder
flush = Builder (\rest p n _ w -> renew rest p n n w)

-- | Keeps the low eight bits.
byte :: Int -> Builder
byte b = Builder (writeOne b)

writeOne :: Int -> Rest -> Rest
writeOne b rest p n room w
  | n == room = renew (writeOne b rest) p n room w
  | otherwise = case writeByte p n b w of Result w' _ -> rest p (n + 1) room w'

bytes :: [Int] -> Builder
bytes list = Builder (writeBytes list)

writeBytes :: [Int] -> Rest -> Rest
writeBytes [] rest p n room w = rest p n room w
writeBytes whole@(b : later) rest p n room w
  | n == room = renew (writeBytes whole rest) p n room w
  | otherwise = case writeByte p n b w of Result w' _ -> writeBytes later rest p (n + 1) room w'

-- | As UTF-8. No character is split between chunks. `chars` replaces a surrogate, as Text must.
chars, anyChars :: String -> Builder
chars text = Builder (writeChars Utf8.put text)
anyChars text = Builder (writeChars Utf8.putAny text)

writeChars :: (Packed -> Int -> Int -> Effect Int) -> String -> Rest -> Rest
writeChars _ [] rest p n room w = rest p n room w
writeChars put whole@(c : later) rest p n room w
  | n + 4 > room = renew (writeChars put whole rest) p n room w
  | ord c < 0x80 = case writeByte p n (ord c) w of Result w' _ -> writeChars put later rest p (n + 1) room w'
  | otherwise = case put p n (ord c) w of Result w' i -> writeChars put later rest p i room w'

-- | A long one becomes a chunk as it is. None is split.
slice :: ByteString -> Builder
slice s = Builder (writeSlice s)

writeSlice :: ByteString -> Rest -> Rest
writeSlice s@(Bytes q at count) rest p n room w
  | count <= room - n = case copyBytes p n q at count w of Result w' _ -> rest p (n + count) room w'
  | count > 128 = chunk (Bytes p 0 n) (s : start 0 rest)
  | otherwise = renew (writeSlice s rest) p n room w

slices :: Chunks -> Builder
slices = foldr (\s later -> slice s <> later) mempty
