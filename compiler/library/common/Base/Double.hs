{-# LANGUAGE NoImplicitPrelude #-}

-- | The instances of Double.
module Base.Double (nearest, twiceItsHalf) where

import Base.Classes
import Base.Enum
import Base.Floating
import Base.Function
import Base.IntBits
import Base.Num
import Base.Real
import Base.Show
import Base.ShowFloat
import Base.Types
import Machine.Integer

foreign import prim "doubleEq" equal :: Double -> Double -> Bool
foreign import prim "doubleNe" unequal :: Double -> Double -> Bool
foreign import prim "doubleLt" less :: Double -> Double -> Bool
foreign import prim "doubleLe" atMost :: Double -> Double -> Bool
foreign import prim "doubleGt" greater :: Double -> Double -> Bool
foreign import prim "doubleGe" atLeast :: Double -> Double -> Bool
foreign import prim "doubleAdd" doubleAdd :: Double -> Double -> Double
foreign import prim "doubleSub" doubleSub :: Double -> Double -> Double
foreign import prim "doubleMul" doubleMul :: Double -> Double -> Double
foreign import prim "doubleDiv" doubleDiv :: Double -> Double -> Double
foreign import prim "doublePow" doublePow :: Double -> Double -> Double
foreign import prim "doubleNegate" doubleNegate :: Double -> Double
foreign import prim "doubleAbs" doubleAbs :: Double -> Double
foreign import prim "doubleSqrt" doubleSqrt :: Double -> Double
foreign import prim "doubleFloor" doubleFloor :: Double -> Double
foreign import prim "doubleCeiling" doubleCeiling :: Double -> Double
foreign import prim "doubleTruncate" doubleTruncate :: Double -> Double
foreign import prim "doubleRound" doubleRound :: Double -> Double
foreign import prim "doubleExp" doubleExp :: Double -> Double
foreign import prim "doubleExpm1" doubleExpm1 :: Double -> Double
foreign import prim "doubleLog" doubleLog :: Double -> Double
foreign import prim "doubleLog1p" doubleLog1p :: Double -> Double
foreign import prim "doubleSin" doubleSin :: Double -> Double
foreign import prim "doubleCos" doubleCos :: Double -> Double
foreign import prim "doubleTan" doubleTan :: Double -> Double
foreign import prim "doubleAsin" doubleAsin :: Double -> Double
foreign import prim "doubleAcos" doubleAcos :: Double -> Double
foreign import prim "doubleAtan" doubleAtan :: Double -> Double
foreign import prim "doubleSinh" doubleSinh :: Double -> Double
foreign import prim "doubleCosh" doubleCosh :: Double -> Double
foreign import prim "doubleTanh" doubleTanh :: Double -> Double
foreign import prim "doubleAsinh" doubleAsinh :: Double -> Double
foreign import prim "doubleAcosh" doubleAcosh :: Double -> Double
foreign import prim "doubleAtanh" doubleAtanh :: Double -> Double
foreign import prim "intToDouble" intToDouble :: Int -> Double
foreign import prim "doubleToInt" doubleToInt :: Double -> Int
foreign import prim "doubleMantissa" doubleMantissa :: Double -> Int
foreign import prim "doubleExponent" doubleExponent :: Double -> Int
foreign import prim "doubleEncode" doubleEncode :: Int -> Int -> Double
foreign import prim "doubleDigits" doubleDigits :: Double -> Int
foreign import prim "doubleDecimalPoint" doubleDecimalPoint :: Double -> Int

instance Eq Double where
  (==) = equal
  (/=) = unequal

instance Ord Double where
  compare a b
    | a < b = LT
    | a == b = EQ
    | otherwise = GT
  (<) = less
  (<=) = atMost
  (>) = greater
  (>=) = atLeast

instance Num Double where
  (+) = doubleAdd
  (-) = doubleSub
  (*) = doubleMul
  negate = doubleNegate
  abs = doubleAbs
  signum x
    | x > 0 = 1
    | x < 0 = -1
    | otherwise = x
  fromInteger n = if integerFitsInt n then intToDouble (integerToInt n) else encodeFloat n 0
  fromInt = intToDouble
  fromHighWord = twiceItsHalf

-- | Rounds an unsigned number. The bit that halving drops is kept in the last place, so that it still breaks a tie.
twiceItsHalf :: Num a => Int -> a
twiceItsHalf n = 2 * fromInt (n `unsignedShiftRight` 1 `bitOr` n `bitAnd` 1)

instance Real Double where
  toRational = fromDouble
  toFractional = fromDouble

instance Fractional Double where
  (/) = doubleDiv
  fromRational = nearest doubleEncode
  fromDouble = unsafeCoerce

-- | Rounds a fraction, given what rounds m * 2 ^ e. The quotient is taken to 60 bits or 61, and its last bit is set
-- if anything was left over, so that it is a tie only if the fraction is one.
nearest :: (Int -> Int -> a) -> Rational -> a
nearest encode (n :% d) = encode (integerSign n * sticky) power
  where
    power = integerBitLength n - integerBitLength d - 60
    (q, r) = quotRem (integerShiftLeft (abs n) (max 0 (negate power))) (integerShiftLeft d (max 0 power))
    sticky = if r /= 0 && even q then integerToInt q + 1 else integerToInt q

instance RealFrac Double where
  properFraction x = (truncate x, if isInfinite x || isNaN x then 0 else x - doubleTruncate x)
  truncate = wholePart
  round x = wholePart (doubleRound x)
  ceiling x = wholePart (doubleCeiling x)
  floor x = wholePart (doubleFloor x)

wholePart :: Num b => Double -> b
wholePart x
  | abs x < 9e18 = fromInt (doubleToInt x)
  | otherwise = case decodeFloat x of (m, e) -> fromInteger (integerShiftLeft m e)

instance Floating Double where
  pi = 3.141592653589793
  (**) = doublePow
  sqrt = doubleSqrt
  exp = doubleExp
  expm1 = doubleExpm1
  log = doubleLog
  log1p = doubleLog1p
  sin = doubleSin
  cos = doubleCos
  tan = doubleTan
  asin = doubleAsin
  acos = doubleAcos
  atan = doubleAtan
  sinh = doubleSinh
  cosh = doubleCosh
  tanh = doubleTanh
  asinh = doubleAsinh
  acosh = doubleAcosh
  atanh = doubleAtanh

  -- Mächler's cases, each of which avoids an overflow or a cancellation.
  log1pexp x
    | x <= 18 = log1p (exp x)
    | x <= 100 = x + exp (negate x)
    | otherwise = x
  log1mexp x = if x > negate (log 2) then log (negate (expm1 x)) else log1p (negate (exp x))

instance RealFloat Double where
  floatRadix _ = 2
  floatDigits _ = 53
  floatRange _ = (-1021, 1024)
  decodeFloat x = x `seq` (fromInt (doubleMantissa x), doubleExponent x)

  -- GHC 9.0 rounds a mantissa that fits in an Int, and cuts a longer one short.
  encodeFloat m e
    | integerFitsInt m = doubleEncode (integerToInt m) e
    | otherwise = doubleEncode (integerSign m * integerToInt (integerShiftRight (abs m) cut)) (min e 9999 + cut)
    where
      cut = integerBitLength m - 53
  isNaN x = x /= x
  isInfinite x = abs x > 1.7976931348623157e308
  isDenormalized x = x /= 0 && abs x < 2.2250738585072014e-308
  isNegativeZero x = x == 0 && 1 / x < 0
  isIEEE _ = True
  decimalDigits x = (digitsOf (doubleDigits x), doubleDecimalPoint x)

instance Show Double where
  showsPrec = showsFloat

instance Enum Double where
  succ x = x + 1
  pred x = x - 1
  toEnum = fromInt
  fromEnum = truncate
  enumFrom = fractionalFrom
  enumFromThen = fractionalFromThen
  enumFromTo = fractionalFromTo
  enumFromThenTo = fractionalFromThenTo
