-- | The volume under a surface over the unit square, by Simpson's rule on n strips each way.
module Main (main) where

import System.Environment (getArgs)

simpson :: (Double -> Double) -> Double -> Double -> Double
simpson f from to = (to - from) / 6 * (f from + 4 * f ((from + to) / 2) + f to)

-- | The integral from 0 to 1.
integral :: Int -> (Double -> Double) -> Double
integral strips f = sum (zipWith (simpson f) edges (tail edges))
  where
    edges = [fromIntegral k / fromIntegral strips | k <- [0 .. strips]]

-- | The exact volume is pi squared over twelve.
surface :: Double -> Double -> Double
surface x y = 1 / (1 + x * y)

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  print (integral n (\x -> integral n (surface x)))
