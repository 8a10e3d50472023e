-- Numbers the lines of its input, in capitals.
module Main (main) where

import Data.Char (toUpper)

main :: IO ()
main = interact (unlines . number 1 . lines . map toUpper)

number :: Int -> [String] -> [String]
number _ [] = []
number n (line : rest) = n `seq` (show n ++ ' ' : line) : number (n + 1) rest
