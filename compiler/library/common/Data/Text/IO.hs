module Data.Text.IO
  ( readFile, writeFile, appendFile, hGetContents, hGetChunk, hGetLine, hPutStr, hPutStrLn
  , interact, getContents, getLine, putStr, putStrLn
  ) where

import Base.Bytes.IO (Unit (..))
import qualified Base.Bytes.IO as IO
import Base.IO (hPutChar, openFile, stdin, withFile)
import Base.IOError
import Base.Text
import Data.Text ()
import Prelude hiding (appendFile, getContents, getLine, interact, putStr, putStrLn, readFile, writeFile)

readFile :: FilePath -> IO Text
readFile path = openFile path ReadMode >>= hGetContents

writeFile, appendFile :: FilePath -> Text -> IO ()
writeFile path text = withFile path WriteMode (`hPutStr` text)
appendFile path text = withFile path AppendMode (`hPutStr` text)

hGetContents, hGetChunk, hGetLine :: Handle -> IO Text
hGetContents handle = fmap Text (IO.getContents Character "hGetContents" handle)
hGetChunk handle = fmap Text (IO.getSome Character "hGetChunk" True handle 8192)
hGetLine handle = fmap Text (IO.getLine Character "hGetLine" handle)

hPutStr, hPutStrLn :: Handle -> Text -> IO ()
hPutStr handle (Text s) = IO.putText handle s
hPutStrLn handle text = hPutStr handle text >> hPutChar handle '\n'

interact :: (Text -> Text) -> IO ()
interact respond = getContents >>= putStr . respond

getContents, getLine :: IO Text
getContents = hGetContents stdin
getLine = hGetLine stdin

putStr, putStrLn :: Text -> IO ()
putStr (Text s) = IO.putTextOut s
putStrLn text = putStr text >> putChar '\n'
