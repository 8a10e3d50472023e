-- Each of these handles far more data than fits in the small heap that it is given.
import Control.Monad.Reader
import Control.Monad.State.Strict
import Data.Char
import Data.IORef
import Data.List
import qualified Data.Sequence as Seq
import System.Environment
import qualified Text.Parsec as Parsec

size :: Int
size = 20000

main :: IO ()
main = getArgs >>= \[how] -> case how of
  "lines" -> interact (unlines . map (map toUpper) . lines)
  "words" -> interact (show . length . words)
  "getLine" -> replicateM_ size (getLine >>= putStrLn)
  "forM_" -> newIORef 0 >>= \total -> forM_ [1 .. size] (\n -> modifyIORef' total (+ n)) >> readIORef total >>= print
  "foldM" -> foldM (\total n -> return $! total + n) 0 [1 .. size] >>= print
  "sum" -> print (sum [1 .. toInteger size])
  "StateT" -> runReaderT (execStateT (forM_ [1 .. size] (\n -> asks (* n) >>= modify' . (+))) 0) 1 >>= print
  "Seq" -> print (foldl' (\queue n -> Seq.drop 1 queue Seq.|> n) (Seq.fromList [1 .. 50]) [1 .. size] `Seq.index` 49)
  "Parsec" -> getContents >>= Parsec.parseTest (Parsec.skipMany (Parsec.letter Parsec.<|> Parsec.space) <* Parsec.eof)
  "maximumBy" -> print (maximumBy compare [size, size - 1 .. 1])
  _ -> print ([1 :: Integer ..] !! size)
