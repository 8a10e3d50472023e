-- Each function has a primitive that no other has, by which its code can be told wherever it ends up.
import Data.Bits

data Colour = Red | Green | Blue | Cyan Int | Magenta Int Int | Yellow

class Shape a where
  area :: a -> Int

instance Shape Colour where
  area (Cyan n) = n .|. 3
  area (Magenta a b) = a .|. b
  area _ = 1

tiny :: Int -> Int
tiny n = xor n 21

masked :: Int -> [Int] -> [Int]
masked mask = map (\n -> n .&. mask)

counted :: Int -> Int
counted n = go n 0
  where
    go 0 total = total
    go i total = go (i - 1) (total + popCount (i + n))

wide :: Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int
wide a b c d e f g h i j
  | a <= 0 = countTrailingZeros (b + c + d + e + f + g + h + i + j)
  | otherwise = wide (a - 1) c d e f g h i j b

total :: Shape a => [a] -> Int
total shapes = sum [countLeadingZeros (area shape) | shape <- shapes]

colour :: Int -> Colour
colour n = if n > 20 then Cyan n else if n > 10 then Magenta n n else Red

main :: IO ()
main = print (counted n + wide n 1 2 3 4 5 6 7 8 9 + total (map (colour . tiny) (masked n [1 .. n])))
  where
    n = length (words (concat (replicate 30 "one ")))
