-- Prints one number, so it runs on `ifl2007` too, where all that it uses must fit in the code memory together.
import Data.Char
import Data.List
import qualified Data.Map as Map
import Data.Ord
import Data.Ratio

main :: IO ()
main = print $ sum
  [ numerator (sum [1 % n | n <- [1 .. 6]])
  , length (show (-16383 - 1 :: Int))
  , length (words (map toUpper "a few  words"))
  , snd (maximumBy (comparing fst) (zip "hello" [1, 3 ..]))
  , sum (Map.fromListWith (*) (zip (sort "hello") [1 ..])) ]
