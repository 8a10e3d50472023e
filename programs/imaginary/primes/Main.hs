-- | The nth prime, by the naive lazy sieve: each prime adds a filter that all later numbers go through.
module Main (main) where

import System.Environment (getArgs)

sieve :: [Int] -> [Int]
sieve [] = []
sieve (prime : candidates) = prime : sieve (filter (\n -> n `mod` prime /= 0) candidates)

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  print (sieve [2 ..] !! (n - 1))
