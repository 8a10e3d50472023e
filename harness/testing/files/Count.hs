-- Prints the numbers from 1 to its argument.
import System.Environment (getArgs)

main :: IO ()
main = getArgs >>= \[n] -> mapM_ print [1 .. read n :: Int]
