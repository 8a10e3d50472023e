module Data.Text.Lazy.IO
  ( readFile, writeFile, appendFile, hGetContents, hGetLine, hPutStr, hPutStrLn
  , interact, getContents, getLine, putStr, putStrLn
  ) where

import Base.Bytes.Chunks (chunk)
import Base.Bytes.IO (Unit (..))
import qualified Base.Bytes.IO as IO
import Base.IO (hPutChar, openFile, stdin, withFile)
import Base.IOError
import Base.Text.Lazy
import Data.Text.Lazy ()
import Prelude hiding (appendFile, getContents, getLine, interact, putStr, putStrLn, readFile, writeFile)

readFile :: FilePath -> IO Text
readFile path = openFile path ReadMode >>= hGetContents

writeFile, appendFile :: FilePath -> Text -> IO ()
writeFile path text = withFile path WriteMode (`hPutStr` text)
appendFile path text = withFile path AppendMode (`hPutStr` text)

hGetContents, hGetLine :: Handle -> IO Text
hGetContents handle = fmap Lazy (IO.getLazily Character "hGetContents" handle)
hGetLine handle = fmap (\line -> Lazy (chunk line [])) (IO.getLine Character "hGetLine" handle)

hPutStr, hPutStrLn :: Handle -> Text -> IO ()
hPutStr handle (Lazy s) = mapM_ (IO.putText handle) s
hPutStrLn handle text = hPutStr handle text >> hPutChar handle '\n'

interact :: (Text -> Text) -> IO ()
interact respond = getContents >>= putStr . respond

getContents, getLine :: IO Text
getContents = hGetContents stdin
getLine = hGetLine stdin

putStr, putStrLn :: Text -> IO ()
putStr (Lazy s) = mapM_ IO.putTextOut s
putStrLn text = putStr text >> putChar '\n'
