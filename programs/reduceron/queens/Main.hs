{-# LANGUAGE CPP #-}

-- | Counts the ways to place N queens on an N by N board so that none attacks another.
-- It follows the structure of the authors' own program, as published with Naylor's thesis (York, YCST-2009-02).
module Main (main) where

#ifndef N
#define N 10
#endif

-- | The column of the queen in each row so far, the latest row first.
type Board = [Int]

-- | Whether a queen in this column is safe from those that start this many rows away.
safe :: Int -> Int -> Board -> Bool
safe _ _ [] = True
safe column distance (queen : others) =
  column /= queen
    && column /= queen + distance
    && column /= queen - distance
    && safe column (distance + 1) others

boards :: Int -> Int -> [Board]
boards _ 0 = [[]]
boards width rows = [column : board | board <- boards width (rows - 1), column <- [1 .. width], safe column 1 board]

main :: IO ()
main = print (length (boards N N))
