-- Answers each line of two Integers and a shift with the results of every operation.
import Data.Bits

answer :: String -> String
answer line = unwords (map show (always ++ if b == 0 then [] else dividing))
  where
    [a, b, amount] = map read (words line) :: [Integer]
    by = fromInteger amount
    always =
      [ a + b, a - b, a * b, negate a, abs a, signum a, gcd a b, a .&. b, a .|. b, xor a b, shiftL a by, shiftR a by
      , toInteger (fromInteger a :: Int), toInteger (fromEnum (compare a b)) ]
        ++ [toInteger (fromEnum (test a b)) | test <- [(==), (/=), (<), (<=), (>), (>=)]]
        -- A result that fits in an Int must be held as one, or this would not be equal.
        ++ [toInteger (fromEnum (a + b - b == a))]
    dividing = [quot a b, rem a b, div a b, mod a b] ++ concat [[q, r] | (q, r) <- [quotRem a b, divMod a b]]

main :: IO ()
main = interact (unlines . map answer . lines)
