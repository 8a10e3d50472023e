{-# LANGUAGE NoImplicitPrelude #-}

-- | The instances of Float. The machine holds a Float as the Double of the same value.
module Base.Float () where

import Base.Classes
import Base.Double
import Base.Enum
import Base.Floating
import Base.Function
import Base.Num
import Base.Real
import Base.Show
import Base.ShowFloat
import Base.Types

foreign import prim "coerce" widen :: Float -> Double
foreign import prim "doubleToFloat" narrow :: Double -> Float
foreign import prim "floatAdd" floatAdd :: Float -> Float -> Float
foreign import prim "floatSub" floatSub :: Float -> Float -> Float
foreign import prim "floatMul" floatMul :: Float -> Float -> Float
foreign import prim "floatDiv" floatDiv :: Float -> Float -> Float
foreign import prim "intToFloat" intToFloat :: Int -> Float
foreign import prim "floatMantissa" floatMantissa :: Float -> Int
foreign import prim "floatExponent" floatExponent :: Float -> Int
foreign import prim "floatEncode" floatEncode :: Int -> Int -> Float
foreign import prim "floatDigits" floatDecimalDigits :: Float -> Int
foreign import prim "floatDecimalPoint" floatDecimalPoint :: Float -> Int

type Comparison = Double -> Double -> Bool

instance Eq Float where
  (==) = unsafeCoerce ((==) :: Comparison)
  (/=) = unsafeCoerce ((/=) :: Comparison)

instance Ord Float where
  compare a b = compare (widen a) (widen b)
  (<) = unsafeCoerce ((<) :: Comparison)
  (<=) = unsafeCoerce ((<=) :: Comparison)
  (>) = unsafeCoerce ((>) :: Comparison)
  (>=) = unsafeCoerce ((>=) :: Comparison)

instance Num Float where
  (+) = floatAdd
  (-) = floatSub
  (*) = floatMul
  negate = unsafeCoerce (negate :: Double -> Double)
  abs = unsafeCoerce (abs :: Double -> Double)
  signum = unsafeCoerce (signum :: Double -> Double)
  fromInteger n = narrow (fromInteger n)
  fromInt = intToFloat
  fromHighWord = twiceItsHalf

instance Real Float where
  toRational x = exactRatio (fromInt (floatMantissa x)) (floatExponent x)
  toFractional x = fromDouble (widen x)

instance Fractional Float where
  (/) = floatDiv
  fromRational = nearest floatEncode
  fromDouble = narrow

instance RealFrac Float where
  properFraction x = case properFraction (widen x) of (whole, part) -> (whole, narrow part)
  truncate x = truncate (widen x)
  round x = round (widen x)
  ceiling x = ceiling (widen x)
  floor x = floor (widen x)

instance Floating Float where
  pi = 3.1415927
  x ** y = narrow (widen x ** widen y)
  sqrt x = narrow (sqrt (widen x))
  exp x = narrow (exp (widen x))
  expm1 x = narrow (expm1 (widen x))
  log x = narrow (log (widen x))
  log1p x = narrow (log1p (widen x))
  sin x = narrow (sin (widen x))
  cos x = narrow (cos (widen x))
  tan x = narrow (tan (widen x))
  asin x = narrow (asin (widen x))
  acos x = narrow (acos (widen x))
  atan x = narrow (atan (widen x))
  sinh x = narrow (sinh (widen x))
  cosh x = narrow (cosh (widen x))
  tanh x = narrow (tanh (widen x))
  asinh x = narrow (asinh (widen x))
  acosh x = narrow (acosh (widen x))
  atanh x = narrow (atanh (widen x))
  log1pexp x = narrow (log1pexp (widen x))
  log1mexp x = narrow (log1mexp (widen x))

instance RealFloat Float where
  floatRadix _ = 2
  floatDigits _ = 24
  floatRange _ = (-125, 128)
  decodeFloat x = x `seq` (fromInt (floatMantissa x), floatExponent x)
  encodeFloat m e = narrow (encodeFloat m e)
  isNaN x = x /= x
  isInfinite x = isInfinite (widen x)
  isDenormalized x = x /= 0 && abs x < 1.17549435e-38
  isNegativeZero x = isNegativeZero (widen x)
  isIEEE _ = True
  decimalDigits x = (digitsOf (floatDecimalDigits x), floatDecimalPoint x)

instance Show Float where
  showsPrec = showsFloat

instance Enum Float where
  succ x = x + 1
  pred x = x - 1
  toEnum = fromInt
  fromEnum = truncate
  enumFrom = fractionalFrom
  enumFromThen = fractionalFromThen
  enumFromTo = fractionalFromTo
  enumFromThenTo = fractionalFromThenTo
