{-# LANGUAGE NoImplicitPrelude, StandaloneDeriving #-}

-- | Whole numbers, fractions and the classes that convert between them.
module Base.Real
  ( Real (..), Integral (..), Fractional (..), RealFrac (..)
  , Ratio (..), Rational, (%), numerator, denominator, decimalLiteral, exactRatio
  , even, odd, gcd, lcm, (^), (^^), fromIntegral, realToFrac
  , fractionalFrom, fractionalFromThen, fractionalFromTo, fractionalFromThenTo
  ) where

import Base.Classes
import Base.Enum
import Base.Function
import Base.Ints
import Base.List
import Base.Num
import Base.Show
import Base.Types
import Machine.Failure
import qualified Machine.Int as Int
import Machine.Integer

infixr 8 ^, ^^
infixl 7 /, `quot`, `rem`, `div`, `mod`, %, :%

-- The last methods of the next three classes are hidden from users. They give particular types the short cuts that
-- GHC gets from rewrite rules.

class (Num a, Ord a) => Real a where
  toRational :: a -> Rational
  toFractional :: Fractional b => a -> b
  toFractional x = fromRational (toRational x)

-- | Force is for the strict fields of Ratio.
class (Real a, Enum a, Force a) => Integral a where
  quot, rem, div, mod :: a -> a -> a
  quotRem, divMod :: a -> a -> (a, a)
  toInteger :: a -> Integer
  toNum :: Num b => a -> b
  commonDivisor :: a -> a -> a
  quot n d = fst (quotRem n d)
  rem n d = snd (quotRem n d)
  div n d = fst (divMod n d)
  mod n d = snd (divMod n d)
  divMod n d = case quotRem n d of
    (q, r) -> if signum r == negate (signum d) then (q - 1, r + d) else (q, r)
  toNum n = fromInteger (toInteger n)
  commonDivisor a b = euclid (abs a) (abs b)
    where
      euclid x y = if y == 0 then x else euclid y (x `rem` y)

class Num a => Fractional a where
  (/) :: a -> a -> a
  recip :: a -> a
  fromRational :: Rational -> a
  fromDouble :: Double -> a
  a / b = a * recip b
  recip a = 1 / a
  fromDouble x = fromRational (exactRatio (fromInt (doubleMantissa x)) (doubleExponent x))

class (Real a, Fractional a) => RealFrac a where
  properFraction :: Integral b => a -> (b, a)
  truncate, round, ceiling, floor :: Integral b => a -> b
  truncate x = fst (properFraction x)
  round x = case properFraction x of
    (whole, part) ->
      let away = if part < 0 then whole - 1 else whole + 1
       in case compare (abs part + abs part) 1 of
            LT -> whole
            EQ -> if even whole then whole else away
            GT -> away
  ceiling x = case properFraction x of (whole, part) -> if part > 0 then whole + 1 else whole
  floor x = case properFraction x of (whole, part) -> if part < 0 then whole - 1 else whole

foreign import prim "doubleMantissa" doubleMantissa :: Double -> Int
foreign import prim "doubleExponent" doubleExponent :: Double -> Int

instance Real Int where
  toRational n = fromInt n :% 1
  toFractional = fromInt

instance Integral Int where
  quot = Int.quot
  rem = Int.rem
  div = Int.div
  mod = Int.mod
  quotRem = Int.quotRem
  divMod = Int.divMod
  toInteger = fromInt
  toNum = fromInt
  commonDivisor = gcdInt

instance Real Integer where
  toRational n = n :% 1

instance Integral Integer where
  quot = integerQuot
  rem = integerRem
  div = integerDiv
  mod = integerMod
  quotRem = integerQuotRem
  divMod = integerDivMod
  toInteger = unsafeCoerce
  toNum = fromInteger
  commonDivisor = integerGcd

fromIntegral :: (Integral a, Num b) => a -> b
fromIntegral = toNum

realToFrac :: (Real a, Fractional b) => a -> b
realToFrac = toFractional

even, odd :: Integral a => a -> Bool
even n = n `rem` 2 == 0
odd n = n `rem` 2 /= 0

gcd, lcm :: Integral a => a -> a -> a
gcd = commonDivisor
lcm a b = if b == 0 || a == 0 then 0 else abs (a `quot` gcd a b * b)

-- | Squares no more often than it must, so nothing overflows unless the result does. The order of the products decides
-- the last bit of a Double, and is GHC's.
(^) :: (Num a, Integral b) => a -> b -> a
base ^ power
  | power < 0 = error "Negative exponent"
  | power == 0 = 1
  | otherwise = lowestBit base power
  where
    lowestBit square n
      | n == 1 = square
      | even n = lowestBit (square * square) (n `quot` 2)
      | otherwise = higherBits square (square * square) (n `quot` 2)
    higherBits total square n
      | n == 1 = square * total
      | otherwise = higherBits (if even n then total else square * total) (square * square) (n `quot` 2)

(^^) :: (Fractional a, Integral b) => a -> b -> a
base ^^ power = if power >= 0 then base ^ power else recip (base ^ negate power)

-- | In lowest terms, with a positive denominator.
data Ratio a = !a :% !a

type Rational = Ratio Integer

(%) :: Integral a => a -> a -> Ratio a
n % d = if d < 0 then reduce (negate n) (negate d) else reduce n d

reduce :: Integral a => a -> a -> Ratio a
reduce n d
  | d == 0 = zeroDenominator
  | otherwise = let common = gcd n d in cancel common n :% cancel common d

cancel :: Integral a => a -> a -> a
cancel common n = if common == 1 then n else n `quot` common

numerator, denominator :: Ratio a -> a
numerator (n :% _) = n
denominator (_ :% d) = d

-- | mantissa * 10 ^ power
decimalLiteral :: Integer -> Int -> Rational
decimalLiteral mantissa power = if power >= 0 then (mantissa * 10 ^ power) :% 1 else reduce mantissa (10 ^ negate power)

-- | mantissa * 2 ^ power
exactRatio :: Integer -> Int -> Rational
exactRatio mantissa power
  | power >= 0 = integerShiftLeft mantissa power :% 1
  | otherwise = reduce mantissa (integerShiftLeft 1 (negate power))

deriving instance Eq a => Eq (Ratio a)

instance Integral a => Ord (Ratio a) where
  compare (a :% b) (c :% d) = compare (a * d) (c * b)

-- Common factors are cancelled before multiplying (Knuth, section 4.5.1), which keeps the operands of gcd short.
instance Integral a => Num (Ratio a) where
  (a :% b) + (c :% d)
    | shared == 1 = (a * d + c * b) :% (b * d)
    | otherwise = cancel common total :% (bAlone * cancel common d)
    where
      shared = gcd b d
      bAlone = b `quot` shared
      total = a * (d `quot` shared) + c * bAlone
      common = gcd total shared
  (a :% b) * (c :% d) = (cancel left a * cancel right c) :% (cancel right b * cancel left d)
    where
      left = gcd a d
      right = gcd c b
  negate (n :% d) = negate n :% d
  abs (n :% d) = abs n :% d
  signum (n :% _) = signum n :% 1
  fromInteger n = fromInteger n :% 1

instance Integral a => Fractional (Ratio a) where
  recip (n :% d)
    | n == 0 = zeroDenominator
    | n < 0 = negate d :% negate n
    | otherwise = d :% n
  fromRational (n :% d) = fromInteger n % fromInteger d

instance Integral a => Real (Ratio a) where
  toRational (n :% d) = toInteger n :% toInteger d

instance Integral a => RealFrac (Ratio a) where
  properFraction (n :% d) = let (q, r) = quotRem n d in (fromIntegral q, r :% d)
  floor (n :% d) = fromIntegral (n `div` d)

instance Show a => Show (Ratio a) where
  showsPrec precedence (n :% d) = showParen (precedence > 7) (showsPrec 8 n . showString " % " . showsPrec 8 d)

instance Integral a => Enum (Ratio a) where
  succ x = x + 1
  pred x = x - 1
  toEnum = fromInt
  fromEnum = truncate
  enumFrom = fractionalFrom
  enumFromThen = fractionalFromThen
  enumFromTo = fractionalFromTo
  enumFromThenTo = fractionalFromThenTo

-- Each element is computed from the first, so that rounding errors do not add up. A range ends half a step late.

fractionalFrom :: Fractional a => a -> [a]
fractionalFrom first = from 0
  where
    from k = let x = first + k in x `seq` (x : from (k + 1))

fractionalFromThen :: Fractional a => a -> a -> [a]
fractionalFromThen first second = from 0
  where
    step = second - first
    from k = let x = first + k * step in x `seq` (x : from (k + 1))

fractionalFromTo :: (Ord a, Fractional a) => a -> a -> [a]
fractionalFromTo first limit = from 0
  where
    end = limit + 1 / 2
    from k = let x = first + k in if x <= end then x : from (k + 1) else []

fractionalFromThenTo :: (Ord a, Fractional a) => a -> a -> a -> [a]
fractionalFromThenTo first second limit = takeWhile within (fractionalFromThen first second)
  where
    end = limit + (second - first) / 2
    within = if second >= first then (<= end) else (>= end)
