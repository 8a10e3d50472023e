import Data.Complex
import Data.Ratio
import Numeric
import Probe
import Text.Printf

divisions :: Integral a => a -> a -> [a]
divisions n d = [quot n d, rem n d, div n d, mod n d, fst (quotRem n d), snd (divMod n d)]

roundings :: RealFrac a => a -> ([Integer], (Integer, a))
roundings x = ([truncate x, round x, floor x, ceiling x], properFraction x)

about :: Complex Double -> String
about (x :+ y) = printf "%.9f %.9f" (x + 0) (y + 0)

main :: IO ()
main = do
  mapM_ probe [divisions n d | n <- [7, -7, minBound :: Int], d <- [2, -2, -1, 0]]
  mapM_ probe [divisions n d | n <- [-2 ^ 63, 10 ^ 30, 1 - 10 ^ 30 :: Integer], d <- [-1, 7, 10 ^ 20, 0]]
  probe (gcd 0 0 :: Int, gcd (-4) 6 :: Int, lcm (-4) 6 :: Int, lcm 0 3 :: Int, gcd (-2 ^ 63) 0, gcd (6 ^ 80) (10 ^ 70))
  probe (maxBound + 1 :: Int, 3 ^ 50 :: Int, fromInteger (-10 ^ 25) :: Int, abs minBound :: Int, signum (-10 ^ 30))
  probe (2 ^ (-1))
  probe (123456789012345678901234567890, -98765432109876543210, Just (-1), showsPrec 7 (-10 ^ 20) "")

  mapM_ probe [[maxBound - 1 ..], [minBound + 1, minBound ..], [1, 3 .. 8], [5, 3 .. 0], [2 .. 1], take 3 [1, 1 .. 1 :: Int]]
  mapM_ probe [[minBound, maxBound ..], [3, 4 .. 2], [3, 5 .. 4], [0, maxBound - 1 .. maxBound :: Int]]
  probe ([2 ^ 63 - 2 .. 2 ^ 63 + 1], [10, 7 .. 0], take 2 [5, 3 ..], ['a', 'c' .. 'g'], [False ..], [GT, EQ ..], [() ..])
  probe ([0.1, 0.2 .. 1.0], [1.0 .. 3.5], [3, 2.5 .. 1 :: Float], [1 % 2 .. 2], take 3 [0.1 ..])
  mapM_ probe [succ maxBound, pred minBound, fromEnum (toEnum (-1) :: Char), fromEnum (succ True), fromEnum (pred LT)]

  probe (3 % (-6), 1 % 6 + 1 % 10, 1 % 2 - 1 % 2, 2 % 3 * (9 % 4), 0 * (2 % 3), (1 % 2) / (-3), Just (1 % 2), 1.25e-1 :: Rational)
  mapM_ probe [1 % 0, recip 0, approxRational pi 0.001, approxRational (-0.3) 0.05, approxRational 2.5 1, toRational 0.1]
  mapM_ (probe . roundings) [5 % 2, 7 % 2, -5 % 2, -1 % 3]
  mapM_ (probe . roundings) [2.5, 3.5, -2.5, -0.25, -3, 1e20, -0.0, 4503599627370497.0 :: Double]
  probe (roundings (16777215.5 :: Float))

  probe [0.1, 1e7, 9999999, 1e23, 5e-324, 1.7976931348623157e308, 0.09, 1 / 0, -1 / 0, 0 / 0, -0.0, 1e400 :: Double]
  probe ([0.1, 1 / 3, 16777217, 1e-45, 3.4028235e38, realToFrac (pi :: Double)] :: [Float], realToFrac (0.1 :: Float) :: Double)
  probe (Just (-1.5), Just (-0.0), 1.1 ^ 27, 1.1 ^ 1000, 2 ^^ (-3), signum (-0.0), compare (0 / 0) 1)
  probe (map fromInteger [2 ^ 62 + 2 ^ 10 - 1, 2 ^ 65 + 2 ^ 13 - 1, 1 - 2 ^ 200, 10 ^ 400] :: [Double])
  probe (map fromRational [1 % 3, 10 ^ 400, 1 % 10 ^ 400, 3 % 2 ^ 1075, 1 % 2 ^ 1075, 2 ^ 53 + 1, 2 ^ 53 + 1 + 1 % 10 ^ 30] :: [Double])
  probe (decodeFloat 0.1, decodeFloat (5e-324 :: Double), decodeFloat (1.5 :: Float), exponent 8.0, significand 8.0, exponent 0)
  probe (scaleFloat 3 1.5, scaleFloat maxBound 1.0, scaleFloat (-1074) 1.0, encodeFloat 3 (-1075) :: Double, isDenormalized 1e-310)
  probe [atan2 y x | y <- [0, -0.0, 1, -1], x <- [0, -0.0, 1, -1]]
  probe (sqrt 2, logBase 2 1024, 2 ** 0.5, exp 1 :: Float, sqrt 2 :: Float, log1pexp 1000)

  mapM_ (\decimals -> probe [f decimals x "" | f <- [showEFloat, showFFloat, showGFloat, showFFloatAlt, showGFloatAlt]
    , x <- [0, 0.05, 0.25, 0.5, 2.5, 9.995, 99.99, 1234.5678, -1e-3, 1e21]]) [Nothing, Just (-1), Just 0, Just 1, Just 2]
  probe ([showHFloat x "" | x <- [212.21, 5e-324, -0.0, 1 :: Double]], floatToDigits 2 0.75, floatToDigits 10 0, floatToDigits 3 0.1)
  probe (floatToDigits 16 (1e-40 :: Float), floatToDigits 7 (2 ^ 60 :: Double), showHex 255 "", showOct 64 "", showInt 3 "")
  probe (readHex "fFx", readOct "78", readDec "", readFloat "1.5e1x" :: [(Rational, String)], readSigned readDec "(-3) a", lexDigits "12a")
  probe (showHex (-1) "")

  let z = 3 :+ (-4) :: Complex Double
  probe (z, z * z, z / (1 :+ 2), abs z, signum z, sqrt z, sqrt (-4) :: Complex Double, conjugate z, magnitude (3e200 :+ 4e200), z ^ 5, 0 ** z)
  mapM_ (\f -> putStrLn (unwords [about (f w) | w <- [z / 4, (-2) :+ 0.5]]))
    [exp, log, sin, cos, tan, sinh, cosh, tanh, asin, acos, atan, asinh, acosh, atanh, (** z)]
