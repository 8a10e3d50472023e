{-# LANGUAGE NoImplicitPrelude #-}

-- | The classes of floating-point numbers.
module Base.Floating (Floating (..), RealFloat (..), shortestDigits) where

import Base.Classes
import Base.Function
import Base.Num
import Base.Real
import Base.Types

infixr 8 **

class Fractional a => Floating a where
  pi :: a
  exp, log, sqrt :: a -> a
  (**), logBase :: a -> a -> a
  sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh :: a -> a
  log1p, expm1, log1pexp, log1mexp :: a -> a
  sqrt x = x ** (1 / 2)
  x ** y = exp (log x * y)
  logBase base x = log x / log base
  tan x = sin x / cos x
  tanh x = sinh x / cosh x
  log1p x = log (1 + x)
  expm1 x = exp x - 1
  log1pexp x = log1p (exp x)
  log1mexp x = log1p (negate (exp x))

class (RealFrac a, Floating a) => RealFloat a where
  floatRadix :: a -> Integer
  floatDigits :: a -> Int
  floatRange :: a -> (Int, Int)
  decodeFloat :: a -> (Integer, Int)
  encodeFloat :: Integer -> Int -> a
  exponent :: a -> Int
  significand :: a -> a
  scaleFloat :: Int -> a -> a
  isNaN, isInfinite, isDenormalized, isNegativeZero, isIEEE :: a -> Bool
  atan2 :: a -> a -> a

  -- | Hidden from users: `shortestDigits 10`, which the machine has for its own types.
  decimalDigits :: a -> ([Int], Int)

  exponent x = case decodeFloat x of (m, e) -> if m == 0 then 0 else e + floatDigits x
  significand x = encodeFloat (fst (decodeFloat x)) (negate (floatDigits x))
  scaleFloat by x
    | x == 0 || isNaN x || isInfinite x = x
    | otherwise = case decodeFloat x of (m, e) -> encodeFloat m (e + max (negate reach) (min reach by))
    where
      -- Further than this changes nothing more, and could wrap the exponent.
      reach = case floatRange x of (least, greatest) -> greatest - least + 2 * floatDigits x
  atan2 y x
    | x > 0 = atan (y / x)
    | isNaN x || isNaN y = x + y
    | y < 0 || isNegativeZero y = negate (atan2 (negate y) x)
    | y > 0 = if x == 0 then pi / 2 else pi + atan (y / x)
    | x < 0 || isNegativeZero x = pi
    | otherwise = y
  decimalDigits = shortestDigits 10

-- | The fewest digits in this base that tell a number that is not negative from its neighbours, and the place of the
-- point: x is about 0.d1d2… times base ^ place. This is Steele and White's method, in exact fractions.
shortestDigits :: RealFloat a => Integer -> a -> ([Int], Int)
shortestDigits base x
  | x == 0 = ([0], 0)
  | otherwise = (digits (exact / unit) (below / unit) (above / unit), place)
  where
    radix = fromInteger (floatRadix x) :: Rational
    step = fromInteger base :: Rational
    (mantissa, power) = decodeFloat x
    leastPower = fst (floatRange x) - floatDigits x
    exact = fromInteger mantissa * radix ^^ power

    -- Half the distance to each neighbour. The one below is nearer at a power of the radix.
    above = radix ^^ max power leastPower / 2
    below = if power > leastPower && mantissa == floatRadix x ^ (floatDigits x - 1) then above / radix else above

    (place, unit) = settle 0 1
    settle n size
      | exact + above > size = settle (n + 1) (size * step)
      | exact + above <= size / step = settle (n - 1) (size / step)
      | otherwise = (n, size)

    digits rest down up
      | left < down' && (left + up' <= 1 || 2 * left < 1) = [digit]
      | left + up' > 1 = [digit + 1]
      | otherwise = digit : digits left down' up'
      where
        (digit, left) = properFraction (rest * step)
        down' = down * step
        up' = up * step
