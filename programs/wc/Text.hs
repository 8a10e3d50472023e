-- | Prints n kilobytes of ASCII text to be counted: random words and lines, which repeat after 100,000 characters.
module Main (main) where

import System.Environment (getArgs)

-- | Park and Miller's generator.
randoms :: [Int]
randoms = tail (iterate (\seed -> seed * 16807 `mod` 2147483647) 2007)

character :: Int -> Char
character random = case random `mod` 64 of
  0 -> '\n'
  1 -> '\t'
  n | n < 12 -> ' '
    | otherwise -> toEnum (fromEnum 'a' + n `mod` 26)

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  putStr (take (1000 * n) (cycle (map character (take 100000 randoms))))
