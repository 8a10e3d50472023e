module System.IO
  ( IO, fixIO, FilePath, Handle, stdin, stdout, stderr, IOMode (..), BufferMode (..)
  , openFile, withFile, openBinaryFile, withBinaryFile, hClose, readFile, readFile', writeFile, appendFile
  , hIsEOF, isEOF, hSetBuffering, hGetBuffering, hFlush, hSetBinaryMode, hSetEcho, hGetEcho, hIsTerminalDevice
  , hIsOpen, hIsClosed, hIsReadable, hIsWritable, hIsSeekable
  , hReady, hWaitForInput, hGetChar, hGetLine, hLookAhead, hGetContents, hGetContents'
  , hPutChar, hPutStr, hPutStrLn, hPrint
  , interact, putChar, putStr, putStrLn, print, getChar, getLine, getContents, getContents', readIO, readLn
  , TextEncoding, hSetEncoding, utf8, latin1, char8, localeEncoding
  ) where

import Base.Effects
import Base.IO
import Base.IOError

foreign import prim "flush" primFlush :: Int -> IO ()
foreign import prim "setBuffering" primSetBuffering :: Int -> Int -> IO ()
foreign import prim "setBinary" primSetBinary :: Int -> Int -> IO ()

openBinaryFile :: FilePath -> IOMode -> IO Handle
openBinaryFile path mode = openFile path mode >>= \handle -> handle <$ hSetBinaryMode handle True

withBinaryFile :: FilePath -> IOMode -> (Handle -> IO a) -> IO a
withBinaryFile path mode use = withFile path mode (\handle -> hSetBinaryMode handle True >> use handle)

hSetBinaryMode :: Handle -> Bool -> IO ()
hSetBinaryMode handle binary = primSetBinary (handleNumber handle) (fromEnum binary) >> writeIORef (handleBinary handle) binary

-- | Its name, and whether a character is one byte.
data TextEncoding = TextEncoding String Bool

instance Show TextEncoding where
  show (TextEncoding name _) = name

utf8, latin1, char8, localeEncoding :: TextEncoding
utf8 = TextEncoding "UTF-8" False
latin1 = TextEncoding "ISO-8859-1" True
char8 = TextEncoding "char8" True
localeEncoding = utf8

hSetEncoding :: Handle -> TextEncoding -> IO ()
hSetEncoding handle (TextEncoding _ bytes) = hSetBinaryMode handle bytes

hSetBuffering :: Handle -> BufferMode -> IO ()
hSetBuffering handle mode = primSetBuffering (handleNumber handle) code >> writeIORef (handleBuffering handle) mode
  where
    code = case mode of { NoBuffering -> 0; LineBuffering -> 1; BlockBuffering _ -> 2 }

hGetBuffering :: Handle -> IO BufferMode
hGetBuffering handle = readIORef (handleBuffering handle)

hFlush :: Handle -> IO ()
hFlush handle = writing "hFlush" handle primFlush

-- A program sees no terminal, so that its cycles do not depend on where it runs.

hSetEcho :: Handle -> Bool -> IO ()
hSetEcho _ _ = return ()

hGetEcho, hIsTerminalDevice, hIsSeekable :: Handle -> IO Bool
hGetEcho _ = return False
hIsTerminalDevice _ = return False
hIsSeekable _ = return False

hIsOpen, hIsClosed, hIsReadable, hIsWritable :: Handle -> IO Bool
hIsOpen = stateIn [Reading, Writing]
hIsClosed = stateIn [Closed]
hIsReadable = stateIn [Reading]
hIsWritable = stateIn [Writing]

stateIn :: [HandleState] -> Handle -> IO Bool
stateIn states handle = fmap (`elem` states) (readIORef (handleState handle))

isEOF :: IO Bool
isEOF = hIsEOF stdin

-- | Waits for as long as it takes, since the machine has no clock but its own cycles.
hWaitForInput :: Handle -> Int -> IO Bool
hWaitForInput handle _ = hIsEOF handle >>= \ended ->
  if ended then handleError handle EndOfFile "hWaitForInput" "" else return True

hReady :: Handle -> IO Bool
hReady handle = hWaitForInput handle 0

hGetContents' :: Handle -> IO String
hGetContents' handle = hGetContents handle >>= \text -> length text `seq` (text <$ hClose handle)

getContents' :: IO String
getContents' = hGetContents' stdin

readFile' :: FilePath -> IO String
readFile' path = openFile path ReadMode >>= hGetContents'

hPrint :: Show a => Handle -> a -> IO ()
hPrint handle x = hPutStrLn handle (show x)
