{-# LANGUAGE NoImplicitPrelude #-}

-- | The Prelude's input and output.
module Base.IO
  ( runMain, programName
  , stdin, stdout, stderr, openFile, withFile, hClose, reading, writing, handleError
  , hPutChar, hPutStr, hPutStrLn, hGetChar, hGetLine, hGetContents, hLookAhead, hIsEOF
  , putChar, putStr, putStrLn, print, getChar, getLine, getContents, interact
  , readFile, writeFile, appendFile, readIO, readLn
  ) where

import Base.Catch
import Base.Char
import Base.Classes
import Base.Effects
import Base.Foldable (mapM_)
import Base.Function
import Base.IOError
import Base.Ints
import Base.List
import Base.Monad
import Base.Num
import Base.Read
import Base.Show
import Base.Types

-- The numbers of handles, modes and errors are those of compiler/primitives/system.ts.
foreign import prim "putChar" primPutChar :: Int -> Char -> World -> Result World ()
foreign import prim "textChar" primTextChar :: Int -> Char -> World -> Result World ()
foreign import prim "keepText" primKeepText :: Int -> World -> Result World ()
foreign import prim "getChar" primGetChar :: Int -> World -> Result World Int
foreign import prim "peekChar" primPeekChar :: Int -> IO Int
foreign import prim "getContents" primGetContents :: Int -> IO String
foreign import prim "flush" primFlush :: Int -> IO ()
foreign import prim "pathChar" primPathChar :: Char -> IO ()
foreign import prim "openFile" primOpenFile :: Int -> IO Int
foreign import prim "closeFile" primCloseFile :: Int -> IO ()
foreign import prim "programName" programName :: IO String

-- | Performs the effects of `main`, and is its exit status.
runMain :: IO a -> Int
runMain main = runReporting report (main >> return 0)
  where
    report text = do
      -- The message may itself raise, and then only that is reported.
      foldr seq (primFlush 1) text
      name <- programName
      write 2 (name ++ ": " ++ text ++ "\n")

write :: Int -> String -> IO ()
write number text = IO (\w -> writeAll number text w)

-- | Text is provisional until its end, since under GHC a string that raises loses its last part.
writeAll :: Int -> String -> World -> Result World ()
writeAll number [] w = primKeepText number w
writeAll number (c : cs) w = case primTextChar number c w of Result w' _ -> writeAll number cs w'

writeLine :: Int -> String -> IO ()
writeLine number text = IO (\w -> case writeAll number text w of Result w' _ -> primPutChar number '\n' w')

newHandle :: Int -> String -> HandleState -> BufferMode -> IO Handle
newHandle number name state buffering =
  liftA2 (Handle number name) (newIORef state) (newIORef buffering) <*> newIORef False

stdin, stdout, stderr :: Handle
stdin = unsafePerformIO (newHandle 0 "<stdin>" Reading (BlockBuffering Nothing))
stdout = unsafePerformIO (newHandle 1 "<stdout>" Writing (BlockBuffering Nothing))
stderr = unsafePerformIO (newHandle 2 "<stderr>" Writing NoBuffering)

handleError :: Handle -> IOErrorType -> String -> String -> IO a
handleError handle kind location description =
  ioError (IOError (Just handle) kind location description (Just (handleName handle)))

-- | Gives an operation the number of a handle, if that is open in the right direction.
reading, writing :: String -> Handle -> (Int -> IO a) -> IO a
reading = expecting Reading
writing = expecting Writing

expecting :: HandleState -> String -> Handle -> (Int -> IO a) -> IO a
expecting wanted location handle operation = readIORef (handleState handle) >>= \state ->
  if state == wanted
    then operation (handleNumber handle)
    else handleError handle IllegalOperation location $ case state of
      Reading -> "handle is not open for writing"
      Writing -> "handle is not open for reading"
      SemiClosed -> "handle is semi-closed"
      Closed -> "handle is closed"

openFile :: FilePath -> IOMode -> IO Handle
openFile path mode = case mode of
  ReadMode -> open 0 Reading
  WriteMode -> open 1 Writing
  AppendMode -> open 2 Writing
  ReadWriteMode -> refuse UnsupportedOperation "this machine cannot both read and write a file"
  where
    refuse kind description = ioError (IOError Nothing kind "openFile" description (Just path))
    open code state = foldr seq (mapM_ primPathChar path) path >> primOpenFile code >>= \number -> case number of
      -1 -> refuse NoSuchThing "No such file or directory"
      -2 -> refuse PermissionDenied "Permission denied"
      -3 -> refuse InappropriateType "is a directory"
      -4 -> refuse OtherError ""
      _ -> newHandle number path state (BlockBuffering Nothing)

hClose :: Handle -> IO ()
hClose handle = do
  state <- readIORef (handleState handle)
  unless (state == Closed) (primCloseFile (handleNumber handle))
  writeIORef (handleState handle) Closed

withFile :: FilePath -> IOMode -> (Handle -> IO a) -> IO a
withFile path mode use = openFile path mode >>= \handle -> (use handle `onException` hClose handle) <* hClose handle

hPutChar :: Handle -> Char -> IO ()
hPutChar handle c = writing "hPutChar" handle (\number -> IO (primPutChar number c))

hPutStr, hPutStrLn :: Handle -> String -> IO ()
hPutStr handle text = writing "hPutStr" handle (`write` text)
hPutStrLn handle text = writing "hPutStr" handle (`writeLine` text)

character :: String -> Handle -> Int -> IO Char
character location handle code = if code < 0 then handleError handle EndOfFile location "" else return (unsafeChr code)

hGetChar, hLookAhead :: Handle -> IO Char
hGetChar handle = reading "hGetChar" handle (IO . primGetChar) >>= character "hGetChar" handle
hLookAhead handle = reading "hLookAhead" handle primPeekChar >>= character "hLookAhead" handle

hIsEOF :: Handle -> IO Bool
hIsEOF handle = fmap (< 0) (reading "hIsEOF" handle primPeekChar)

hGetLine, hGetContents :: Handle -> IO String
hGetLine handle = reading "hGetLine" handle $ \number ->
  primPeekChar number >>= character "hGetLine" handle >> IO (restOfLine number [])
hGetContents handle = reading "hGetContents" handle $ \number ->
  writeIORef (handleState handle) SemiClosed >> primGetContents number

restOfLine :: Int -> String -> World -> Result World String
restOfLine number seen w = case primGetChar number w of
  Result w' code
    | code < 0 || code == ord '\n' -> Result w' (reverse seen)
    | otherwise -> restOfLine number (unsafeChr code : seen) w'

-- Writing to standard output and taking a character of standard input skip the handle, so that they cost little more
-- than their primitives.

putChar :: Char -> IO ()
putChar c = IO (\w -> primPutChar 1 c w)

putStr, putStrLn :: String -> IO ()
putStr text = IO (\w -> writeAll 1 text w)
putStrLn text = writeLine 1 text

print :: Show a => a -> IO ()
print x = putStrLn (show x)

getChar :: IO Char
getChar = IO $ \w -> case primGetChar 0 w of
  Result w' code
    | code >= 0 -> Result w' (unsafeChr code)
    | otherwise -> case handleError stdin EndOfFile "hGetChar" "" of IO m -> m w'

getLine, getContents :: IO String
getLine = hGetLine stdin
getContents = hGetContents stdin

interact :: (String -> String) -> IO ()
interact respond = getContents >>= \input -> putStr (respond input)

readFile :: FilePath -> IO String
readFile path = openFile path ReadMode >>= hGetContents

writeFile, appendFile :: FilePath -> String -> IO ()
writeFile path text = withFile path WriteMode (`hPutStr` text)
appendFile path text = withFile path AppendMode (`hPutStr` text)

readIO :: Read a => String -> IO a
readIO text = case [x | (x, rest) <- reads text, all isSpace rest] of
  [x] -> return x
  [] -> fail "Prelude.readIO: no parse"
  _ -> fail "Prelude.readIO: ambiguous parse"

readLn :: Read a => IO a
readLn = getLine >>= readIO
