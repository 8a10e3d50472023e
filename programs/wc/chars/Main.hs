-- | The number of characters in standard input.
module Main (main) where

import Input (input)

main :: IO ()
main = print . length =<< input
