-- | nfib over Double: the result is the number of calls that it took.
module Main (main) where

import System.Environment (getArgs)

nfib :: Double -> Double
nfib n
  | n < 2 = 1
  | otherwise = nfib (n - 1) + nfib (n - 2) + 1

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  print (nfib n)
