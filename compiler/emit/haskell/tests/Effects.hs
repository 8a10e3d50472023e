-- | Effects that an optimiser would reorder, share or float if it took them to be pure.
module Main (main) where

import Control.Exception
import Control.Monad
import Control.Monad.ST
import Data.IORef
import Data.STRef

-- | Uses its argument on every path, but only after an effect that is out of sight in another function.
announce :: Int -> Int -> IO Int
announce 0 x = shout 3 >> (return $! x + 1)
announce n x = announce (n - 1) x

shout :: Int -> IO ()
shout 0 = putChar '\n'
shout n = putChar '!' >> shout (n - 1)

counted :: Int -> Int
counted n = runST $ do
  cell <- newSTRef 0
  replicateM_ n (modifySTRef cell (+ 1))
  readSTRef cell

main :: IO ()
main = do
  n <- length <$> getLine
  try (announce n (n `div` (n - n))) >>= either (\problem -> print (problem :: ArithException)) print
  cells <- replicateM n (newIORef 'a')
  writeIORef (head cells) 'b'
  mapM readIORef cells >>= putStrLn
  print (map counted [1 .. n])
  writeFile "note.txt" "caf\233\n"
  appendFile "note.txt" "two\n"
  readFile "note.txt" >>= print . lines
  getContents >>= print . map fromEnum
  putStrLn ("lost" ++ error "the end")
