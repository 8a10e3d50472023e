-- GHC's answers for the arithmetic primitives. Each line of input is a name and two operands, and each line of output
-- is a result. All are Ints: a Double is its bits, and a Bool is 0 or 1.
module Main (main) where

import Data.Bits
import Data.Char
import GHC.Float

main :: IO ()
main = interact (unlines . map (show . answer . words) . lines)

answer :: [String] -> Int
answer [name, a, b] = onInts name (read a) (read b)
answer other = error (unwords other)

onInts :: String -> Int -> Int -> Int
onInts name a b = case name of
  "intEq" -> fromEnum (a == b)
  "intNe" -> fromEnum (a /= b)
  "intLt" -> fromEnum (a < b)
  "intLe" -> fromEnum (a <= b)
  "intGt" -> fromEnum (a > b)
  "intGe" -> fromEnum (a >= b)
  "intAdd" -> a + b
  "intSub" -> a - b
  "intMul" -> a * b
  "intQuot" -> divided 0 quot
  "intRem" -> divided a rem
  "intDiv" -> divided 0 div
  "intMod" -> divided a mod
  "intAddOverflows" -> overflows (+)
  "intSubOverflows" -> overflows (-)
  "intMulOverflows" -> overflows (*)
  "intAnd" -> a .&. b
  "intOr" -> a .|. b
  "intXor" -> xor a b
  "intShiftLeft" -> shiftL a (b .&. 63)
  "intShiftRight" -> shiftR a (b .&. 63)
  "intPopCount" -> popCount a
  "intLeadingZeros" -> countLeadingZeros a
  "intTrailingZeros" -> countTrailingZeros a
  "wordLt" -> fromEnum (word a < word b)
  "wordLe" -> fromEnum (word a <= word b)
  "wordQuot" -> if b == 0 then 0 else fromIntegral (word a `quot` word b)
  "wordRem" -> if b == 0 then a else fromIntegral (word a `rem` word b)
  "wordMulHigh" -> fromInteger (shiftR (toInteger (word a) * toInteger (word b)) 64)
  "wordShiftRight" -> fromIntegral (shiftR (word a) (b .&. 63))
  "charCategory" -> fromEnum (generalCategory (chr a))
  "charToUpper" -> ord (toUpper (chr a))
  "charToLower" -> ord (toLower (chr a))
  "charToTitle" -> ord (toTitle (chr a))
  "intToDouble" -> double (int2Double a)
  "doubleFromBits" -> a
  "doubleEncode" -> double (fromRational (toRational a * 2 ^^ b))
  "doubleFromDecimal" -> double (fromRational (toRational a * 10 ^^ b))
  "intToFloat" -> float (int2Float a)
  "floatFromBits" -> float (castWord32ToFloat (fromIntegral a))
  "floatEncode" -> float (fromRational (toRational a * 2 ^^ b))
  "floatFromDecimal" -> float (fromRational (toRational a * 10 ^^ b))
  _ -> onDoubles name (castWord64ToDouble (fromIntegral a)) (castWord64ToDouble (fromIntegral b))
  where
    divided byZero op = if b == 0 then byZero else fromInteger (toInteger a `op` toInteger b)
    overflows op = let exact = toInteger a `op` toInteger b in fromEnum (toInteger (fromInteger exact :: Int) /= exact)

onDoubles :: String -> Double -> Double -> Int
onDoubles name a b = case name of
  "doubleEq" -> fromEnum (a == b)
  "doubleNe" -> fromEnum (a /= b)
  "doubleLt" -> fromEnum (a < b)
  "doubleLe" -> fromEnum (a <= b)
  "doubleGt" -> fromEnum (a > b)
  "doubleGe" -> fromEnum (a >= b)
  "doubleAdd" -> double (a + b)
  "doubleSub" -> double (a - b)
  "doubleMul" -> double (a * b)
  "doubleDiv" -> double (a / b)
  "doubleNegate" -> double (negate a)
  "doubleAbs" -> double (abs a)
  "doubleSqrt" -> double (sqrt a)
  "doubleFloor" -> whole floor
  "doubleCeiling" -> whole ceiling
  "doubleTruncate" -> whole truncate
  "doubleRound" -> whole round
  "doubleExp" -> double (exp a)
  "doubleExpm1" -> double (expm1 a)
  "doubleLog" -> double (log a)
  "doubleLog1p" -> double (log1p a)
  "doublePow" -> double (a ** b)
  "doubleSin" -> double (sin a)
  "doubleCos" -> double (cos a)
  "doubleTan" -> double (tan a)
  "doubleAsin" -> double (asin a)
  "doubleAcos" -> double (acos a)
  "doubleAtan" -> double (atan a)
  "doubleSinh" -> double (sinh a)
  "doubleCosh" -> double (cosh a)
  "doubleTanh" -> double (tanh a)
  "doubleAsinh" -> double (asinh a)
  "doubleAcosh" -> double (acosh a)
  "doubleAtanh" -> double (atanh a)
  "doubleToInt" -> if abs a < 2 ^ (63 :: Int) then double2Int a else minBound
  "doubleToBits" -> double a
  "doubleMantissa" -> fromInteger (fst (decodeFloat a))
  "doubleExponent" -> snd (decodeFloat a)
  "doubleDigits" -> digits a
  "doubleDecimalPoint" -> snd (floatToDigits 10 (abs a))
  "doubleToFloat" -> float (double2Float a)
  _ -> onFloats name (double2Float a) (double2Float b)
  where
    whole :: (Double -> Integer) -> Int
    whole to
      | isNaN a || isInfinite a || a == 0 = double a
      | otherwise = double (signum a * fromInteger (abs (to a)))

onFloats :: String -> Float -> Float -> Int
onFloats name a b = case name of
  "floatAdd" -> float (a + b)
  "floatSub" -> float (a - b)
  "floatMul" -> float (a * b)
  "floatDiv" -> float (a / b)
  "floatToBits" -> fromIntegral (castFloatToWord32 a) .&. 0xffffffff
  "floatMantissa" -> fromInteger (fst (decodeFloat a))
  "floatExponent" -> snd (decodeFloat a)
  "floatDigits" -> digits a
  "floatDecimalPoint" -> snd (floatToDigits 10 (abs a))
  _ -> error name

digits :: RealFloat a => a -> Int
digits = foldl (\number digit -> 10 * number + digit) 0 . fst . floatToDigits 10 . abs

word :: Int -> Word
word = fromIntegral

double :: Double -> Int
double = fromIntegral . castDoubleToWord64

float :: Float -> Int
float = double . float2Double
