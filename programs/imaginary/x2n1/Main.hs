-- | For each k up to n, raises a complex kth root of unity to the power k, and adds up the results.
-- The sum is rounded, since the last bits of sines and cosines differ between implementations.
module Main (main) where

import Data.Complex (Complex, cis, realPart)
import System.Environment (getArgs)

rootOfUnity :: Int -> Complex Double
rootOfUnity k = cis (2 * pi / fromIntegral k)

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  print (round (realPart (sum [rootOfUnity k ^ k | k <- [1 .. n]])) :: Int)
