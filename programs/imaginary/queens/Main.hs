-- | Counts the ways to place n queens on an n by n board so that none attacks another.
module Main (main) where

import Control.Monad (foldM)
import System.Environment (getArgs)

-- | The column of the queen in each row so far, the latest row first.
type Board = [Int]

safe :: Int -> Board -> Bool
safe column board = and [column /= other && abs (column - other) /= distance | (distance, other) <- zip [1 ..] board]

solutions :: Int -> [Board]
solutions n = foldM (\board _row -> [column : board | column <- [1 .. n], safe column board]) [] [1 .. n]

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  print (length (solutions n))
