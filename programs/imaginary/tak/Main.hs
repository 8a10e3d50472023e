-- | Takeuchi's function at 3n, 2n and n, in McCarthy's form, which needs all three arguments.
module Main (main) where

import System.Environment (getArgs)

tak :: Int -> Int -> Int -> Int
tak x y z
  | y < x = tak (tak (x - 1) y z) (tak (y - 1) z x) (tak (z - 1) x y)
  | otherwise = z

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  print (tak (3 * n) (2 * n) n)
