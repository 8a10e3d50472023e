{-# LANGUAGE CPP #-}

-- | The sum of the first N squares. The passes beside this file write `squares` out afresh as N local functions.
module Main (main) where

#ifndef N
#define N 8
#endif

count :: Int
count = N

squares :: Int -> Int
squares unit = sum [i * (i * unit) | i <- [1 .. count]]

main :: IO ()
main = print (squares 1)
