-- | The first n digits of e, drawn from its continued fraction.
module Main (main) where

import System.Environment (getArgs)

-- | 2, 1, 2, 1, 1, 4, 1, 1, 6, ...
continuedFraction :: [Integer]
continuedFraction = 2 : concat [[1, k, 1] | k <- [2, 4 ..]]

-- | The function from x to (a * x + b) / (c * x + d).
data Homography = Homography Integer Integer Integer Integer

-- | The digits of the function's value at a continued fraction. That lies somewhere above 1,
-- so a digit is certain once the values at 1 and at infinity have the same whole part.
digits :: Homography -> [Integer] -> [Integer]
digits _ [] = []
digits (Homography a b c d) terms@(term : rest)
  | c /= 0 && digit == (a + b) `div` (c + d) =
      digit : digits (Homography (10 * (a - digit * c)) (10 * (b - digit * d)) c d) terms
  | otherwise = digits (Homography (a * term + b) a (c * term + d) c) rest
  where
    digit = a `div` c

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  putStrLn (concatMap show (take n (digits (Homography 1 0 0 1) continuedFraction)))
