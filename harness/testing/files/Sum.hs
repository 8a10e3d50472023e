-- Adds its argument to the numbers on its input.
import System.Environment (getArgs)

main :: IO ()
main = do
  [start] <- getArgs
  text <- getContents
  print (read start + sum (map read (lines text)) :: Int)
