-- Each way passes a lazy ByteString or Text along, and must keep only a few of its chunks.
import Data.ByteString.Builder
import qualified Data.ByteString.Lazy.Char8 as L
import qualified Data.Text.Lazy as T
import qualified Data.Text.Lazy.IO as T
import System.Environment
import System.IO

main :: IO ()
main = getArgs >>= \[how] -> case how of
  "lines" -> L.interact (L.unlines . L.lines)
  "splitOn" -> T.interact (T.replace (T.pack "b c") (T.pack "-"))
  "words" -> T.getContents >>= print . length . T.words
  "take" -> L.getContents >>= print . L.count 'a' . L.take 1000000
  _ -> hPutBuilder stdout (foldMap intDec [1 .. 30000])
