-- Answers each numeral with the Double and the Float that it reads as, in several notations.
import Numeric

answer :: String -> String
answer numeral = unwords
  [ show x, show (read numeral :: Float), show (fromRational (toRational x) `asTypeOf` x)
  , showEFloat (Just 3) x "", showFFloat (Just 2) x "" ]
  where
    x = read numeral :: Double

main :: IO ()
main = interact (unlines . map answer . lines)
