-- | Prints one of the three documents of Wallace's Partial Parsing, §5.1, with a tag on each line, in constant space.
module Main (main) where

import System.Environment (getArgs)
import System.Exit (die)
import Text.Read (readMaybe)

main :: IO ()
main = do
  args <- getArgs
  case args of
    [shape, size] | Just tags <- lookup shape shapes, Just n <- readMaybe size, n >= 1 -> mapM_ putStrLn (tags n)
    _ -> die "usage: Generate linear|nested|follow N, where N is at least 1"

shapes :: [(String, Int -> [String])]
shapes = [("linear", linear), ("nested", nested), ("follow", follow)]

linear :: Int -> [String]
linear n = inFile (replicate n "<element/>")

nested :: Int -> [String]
nested n = [tag "<" i ">" | i <- [1 .. n - 1]] ++ [tag "<" n "/>"] ++ [tag "</" i ">" | i <- [n - 1, n - 2 .. 1]]
  where
    tag opener i closer = opener ++ "element" ++ show i ++ closer

follow :: Int -> [String]
follow n = inFile (nested n ++ ["<follow/>"])

inFile :: [String] -> [String]
inFile tags = "<file>" : tags ++ ["</file>"]
