-- | The first n digits of e, by carrying in the factorial base, where e is 2.1111...
module Main (main) where

import System.Environment (getArgs)

-- | Multiplies a fraction by ten, and gives the whole part and the new fraction.
-- The first place is in this base, and each later one is in a base one greater.
timesTen :: Int -> [Int] -> (Int, [Int])
timesTen _ [] = (0, [])
timesTen base (place : places) = (total `div` base, total `mod` base : carried)
  where
    (carry, carried) = timesTen (base + 1) places
    total = 10 * place + carry

decimals :: [Int] -> [Int]
decimals fraction = digit : decimals rest
  where
    (digit, rest) = timesTen 2 fraction

-- | From the tenth on, each place is worth at least a decimal digit. The spare ones keep the last digit right.
digitsOfE :: Int -> [Int]
digitsOfE n = take n (2 : decimals (replicate (n + 20) 1))

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  putStrLn (concatMap show (digitsOfE n))
