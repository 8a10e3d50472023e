-- | Moving slices to and from handles, a byte or a character at a time, since each must cross the machine's port.
module Base.Bytes.IO
  ( Unit (..), getSome, getLine, getContents, getLazily, putBytes, putText, putBytesOut, putTextOut, withBinaryFile, openBinaryFile
  ) where

import Base.Bytes (ByteString (..), allocate, byteAt, enlarged)
import qualified Base.Bytes as Bytes
import Base.Bytes.Chunks (Chunks)
import qualified Base.Bytes.Utf8 as Utf8
import Base.Catch (catch, onException)
import Base.Effects
import Base.IO (handleError, hClose, openFile, reading, writing)
import Base.IOError
import Base.IntBits (unsignedLess)
import Base.Ints (ord)
import Base.Packed
import Base.Types
import Control.Monad (when)
import Prelude hiding (getContents, getLine)

foreign import prim "getChar" primGetChar :: Int -> Effect Int
foreign import prim "textChar" primTextChar :: Int -> Int -> Effect ()
foreign import prim "keepText" primKeepText :: Int -> Effect ()
foreign import prim "setBinary" primSetBinary :: Int -> Int -> IO ()

-- | What is read: bytes whatever the handle's encoding, or characters in that encoding, which are stored as UTF-8.
data Unit = Byte | Character

-- | Reads until it has this many bytes, or has read the `stop` code, or the handle ends.
receive :: Unit -> String -> Handle -> Int -> Int -> IO ByteString
receive Byte _ handle limit stop = readIORef (handleBinary handle) >>= \binary ->
  if binary then gathered else primSetBinary number 1 *> gathered <* primSetBinary number 0
  where
    number = handleNumber handle
    gathered = gather number limit stop (\p i code w -> case writeByte p i code w of Result w' _ -> Result w' (i + 1))
receive Character location handle limit stop = gather (handleNumber handle) limit stop putWide
  where
    -- The machine reads a byte that is not valid UTF-8 as a surrogate.
    putWide p i code w
      | Utf8.isSurrogate code = case handleError handle InvalidArgument location "invalid byte sequence" of IO m -> m w
      | otherwise = Utf8.put p i code w

-- | `putWide` stores a code that may be past ASCII, in at most four bytes.
gather :: Int -> Int -> Int -> (Packed -> Int -> Int -> Effect Int) -> IO ByteString
gather number limit stop putWide = IO (\w -> case allocate 0 w of Result w' p -> grow p 0 w')
  where
    grow p n w
      | n >= limit = Result w (Bytes p 0 n)
      | otherwise = let end = min limit (2 * n + 28) in case enlarged p n (end + 4) w of
          Result w1 larger -> case fill number stop putWide larger n end w1 of
            Result w2 (Right full) -> grow larger full w2
            Result w2 (Left count) -> Result w2 (Bytes larger 0 count)

-- | Gives the next index, on the right if it has reached `end` and there may be more. One test passes the codes from 11 to
-- 127, which are neither the end, nor a newline, nor wide.
fill :: Int -> Int -> (Packed -> Int -> Int -> Effect Int) -> Packed -> Int -> Int -> Effect (Either Int Int)
fill number stop putWide p n end w
  | n >= end = Result w (Right n)
  | otherwise = case primGetChar number w of
      Result w1 code
        | unsignedLess (code - 11) 117 -> case writeByte p n code w1 of Result w2 _ -> fill number stop putWide p (n + 1) end w2
        | code < 0 -> Result w1 (Left n)
        | otherwise -> case putWide p n code w1 of
            Result w2 i -> if code == stop then Result w2 (Left i) else fill number stop putWide p i end w2

noStop, newline, chunkSize :: Int
noStop = -1
newline = 10
chunkSize = 8192

-- | At most this many bytes. With the flag, no more than a line of standard input, whose writer may await an answer.
getSome :: Unit -> String -> Bool -> Handle -> Int -> IO ByteString
getSome unit location eager handle limit = reading location handle $ \number ->
  receive unit location handle limit (if eager && number == 0 then newline else noStop)

getLine :: Unit -> String -> Handle -> IO ByteString
getLine unit location handle = reading location handle (\_ -> receive unit location handle maxBound newline) >>= \line ->
  let n = Bytes.size line
   in if n == 0 then handleError handle EndOfFile location ""
      else return $! if byteAt line (n - 1) == newline then Bytes.before (n - 1) line else line

getContents :: Unit -> String -> Handle -> IO ByteString
getContents unit location handle = reading location handle (\_ -> receive unit location handle maxBound noStop) <* hClose handle

getLazily :: Unit -> String -> Handle -> IO Chunks
getLazily unit location handle = reading location handle $ \number ->
  let stop = if number == 0 then newline else noStop
      rest = unsafeInterleaveIO $ receive unit location handle chunkSize stop >>= \s ->
        if Bytes.size s == 0 then [] <$ hClose handle else fmap (s :) rest
   in case unit of
        Byte -> rest
        Character -> writeIORef (handleState handle) SemiClosed >> rest

putBytes, putText :: Handle -> ByteString -> IO ()
putBytes handle s = when (Bytes.size s > 0) (writing "hPutBuf" handle (\number -> sendBytes number s))
putText handle s = writing "hPutStr" handle (\number -> sendText number s)

-- | These skip the handle of standard output, as the Prelude's `putStr` does.
putBytesOut, putTextOut :: ByteString -> IO ()
putBytesOut = sendBytes 1
putTextOut = sendText 1

sendBytes, sendText :: Int -> ByteString -> IO ()
sendBytes number s = IO (\w -> case s of Bytes p at n -> bytesFrom number p at (at + n) w)
sendText number s = IO (\w -> case s of Bytes p at n -> textFrom number p at (at + n) w)

-- The machine writes U+DC00 plus a byte as that byte, in any encoding.
bytesFrom, textFrom :: Int -> Packed -> Int -> Int -> Effect ()
bytesFrom number p i end w
  | i == end = primKeepText number w
  | otherwise = let b = indexByte p i in case primTextChar number (if b < 0x80 then b else 0xDC00 + b) w of
      Result w' _ -> bytesFrom number p (i + 1) end w'
textFrom number p i end w
  | i == end = primKeepText number w
  | lead < 0x80 = case primTextChar number lead w of Result w' _ -> textFrom number p (i + 1) end w'
  | otherwise = case primTextChar number (ord (Utf8.charAt p i)) w of
      Result w' _ -> textFrom number p (i + Utf8.width lead) end w'
  where
    lead = indexByte p i

-- | The handle is only ever used for bytes, so its encoding is left alone.
openBinaryFile :: FilePath -> IOMode -> IO Handle
openBinaryFile path mode = openFile path mode `catch` \problem -> ioError problem {errorLocation = "openBinaryFile"}

withBinaryFile :: FilePath -> IOMode -> (Handle -> IO a) -> IO a
withBinaryFile path mode use = openBinaryFile path mode >>= \handle -> (use handle `onException` hClose handle) <* hClose handle
