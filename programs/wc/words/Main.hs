-- | The number of words in standard input.
module Main (main) where

import Input (input)

main :: IO ()
main = print . length . words =<< input
