-- | The nth Bernoulli number, from the recurrence over exact rationals.
module Main (main) where

import Data.Ratio ((%))
import System.Environment (getArgs)

pascal :: [[Integer]]
pascal = iterate (\row -> zipWith (+) (0 : row) (row ++ [0])) [1]

-- | For m above 0, the sum of (m + 1 choose k) * B k, for k from 0 to m, is zero.
bernoullis :: [Rational]
bernoullis = 1 : zipWith next [1 ..] (drop 2 pascal)
  where
    next m row = negate (sum (zipWith weigh (take m row) bernoullis)) * (1 % toInteger (m + 1))
    weigh coefficient b = fromInteger coefficient * b

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  print (bernoullis !! n)
