{-# LANGUAGE CPP #-}

-- | The maximum segment sum of the numbers from -N to N, straight from its specification.
-- It follows the structure of the authors' own program, as published with Naylor's thesis (York, YCST-2009-02).
module Main (main) where

import Prelude hiding (sum)

#ifndef N
#define N 150
#endif

-- | Longest first.
inits :: [a] -> [[a]]
inits [] = [[]]
inits xs = xs : inits (init xs)

tails :: [a] -> [[a]]
tails [] = [[]]
tails xs@(_ : rest) = xs : tails rest

segments :: [a] -> [[a]]
segments xs = concatMap tails (inits xs)

sum :: [Int] -> Int
sum [] = 0
sum (x : xs) = x + sum xs

maximumSegmentSum :: [Int] -> Int
maximumSegmentSum xs = maximum (map sum (segments xs))

main :: IO ()
main = print (maximumSegmentSum [negate N .. N])
