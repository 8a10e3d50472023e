-- | The number of lines in standard input.
module Main (main) where

import Input (input)

main :: IO ()
main = print . length . lines =<< input
