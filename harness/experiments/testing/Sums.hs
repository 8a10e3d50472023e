-- | A grammar that is not XML's: two marks, perhaps a sign, and sums of numbers on lines. It prints the first two sums.
module Main (main) where

import Combinators
import Data.Char (digitToInt, isDigit)

sums :: Parser Char [Int]
sums = do
  _ <- exactly 2 next
  sign <- maybe id (const negate) <$> optional (satisfy (== '-'))
  map (sign . sum) <$> manyFinally (sepBy number (satisfy (== '+')) <* satisfy (== '\n')) eof
  where
    number = foldl (\total digit -> 10 * total + digitToInt digit) 0 <$> many1 (satisfy isDigit)

main :: IO ()
main = interact (either id (show . take 2) . parse sums)
