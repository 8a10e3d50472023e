-- Integer and Natural, at the edges of a limb and on seeded numbers.
import Data.Bits
import Data.Ix
import Numeric
import Numeric.Natural
import Table

edges, seeded, numbers :: [Integer]
edges = [sign (2 ^ bits + offset) | bits <- [0, 53, 63, 64, 128], offset <- [-1, 0, 1], sign <- [id, negate]]
seeded = zipWith (*) (cycle [1, -1]) (map (fst . head . readHex) (samples 5 "00ff87c1" [15, 17, 31, 33, 48, 70, 255, 257, 400]))
numbers = edges ++ seeded

naturals :: [Natural]
naturals = [0, 1, 5, 2 ^ 63, 2 ^ 64 + 3]

main :: IO ()
main = do
  on numbers "read" (\n -> read (show n) - n); on numbers "hex" (\n -> showHex (abs n) "")
  on numbers "to machine" (\n -> (fromInteger n :: Int, fromInteger n :: Word, fromInteger n :: Double, fromRational (toRational n) :: Float))
  on numbers "from Double" (\n -> let x = fromRational (toRational n / 3) :: Double in (truncate x, floor x, round x, decodeFloat x))
  on numbers "bits" (\n -> (complement n, popCount n, [i | i <- [0, 1, 62, 63, 64, 65, 127, 128, 2000], testBit n i]))
  on2 numbers [0, 1, 63, 64, 65, 200] "shifts" (\n i -> (shiftL n i, shiftR n i, setBit n i, clearBit n i))
  let others = take 3 edges ++ [-2 ^ 63, 2 ^ 63, 2 ^ 64 - 1, -2 ^ 64] ++ take 6 seeded
  on2 numbers others "arithmetic" (\a b -> (a + b, a - b, a * b, gcd a b, lcm a b, compare a b, a .&. b, a .|. b, xor a b))
  on2 numbers others "division" (\a b -> (quot a b, rem a b, div a b, mod a b, quotRem a b, divMod a b))
  row "long" [(3 ^ 9000 * 7 ^ 6000) `divMod` (11 ^ 4000 + 1), (gcd (6 ^ 3000) (10 ^ 2500 * 21), 0)]
  on2 naturals naturals "Natural" (\a b -> (a + b, a * b, gcd a b, a .&. b, xor a b, take 3 [a, b ..], inRange (1, a) b))
  on2 naturals naturals "subtract" (-); on2 naturals naturals "divMod" divMod
  on naturals "pred" pred; on naturals "negate" negate; on naturals "fromEnum" fromEnum; on naturals "complement" complement
  on naturals "bits" (\n -> (popCount n, clearBit n 0, shift n (-2), fromIntegral n :: Double))
  on [-1, 1] "toEnum" (toEnum :: Int -> Natural); on [-1, 1 :: Int] "fromIntegral" (fromIntegral :: Int -> Natural)
  on ["-1", "12 "] "reads" (reads :: ReadS Natural)
