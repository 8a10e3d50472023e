{-# LANGUAGE EmptyDataDecls #-}

module Data.Fixed
  ( Fixed (..), HasResolution (..), showFixed, div', mod', divMod'
  , E0, Uni, E1, Deci, E2, Centi, E3, Milli, E6, Micro, E9, Nano, E12, Pico
  ) where

import Base.Lex (Number (..), number)
import Base.NFData
import Base.Read (readNumber)
import Data.List (dropWhileEnd)
import Data.Ratio

div' :: (Real a, Integral b) => a -> a -> b
div' n d = floor (toRational n / toRational d)

mod' :: Real a => a -> a -> a
mod' n d = n - fromInteger (div' n d) * d

divMod' :: (Real a, Integral b) => a -> a -> (b, a)
divMod' n d = let q = div' n d in (q, n - fromIntegral q * d)

-- | A count of the units of which `resolution` make one.
newtype Fixed a = MkFixed Integer deriving (Eq, Ord)

class HasResolution a where
  resolution :: p a -> Integer

-- | Makes a number from its own resolution.
scaled :: HasResolution a => (Integer -> Integer) -> Fixed a
scaled units = let x = MkFixed (units (resolution x)) in x

instance Enum (Fixed a) where
  succ (MkFixed n) = MkFixed (succ n)
  pred (MkFixed n) = MkFixed (pred n)
  toEnum = MkFixed . toEnum
  fromEnum (MkFixed n) = fromEnum n
  enumFrom (MkFixed a) = map MkFixed [a ..]
  enumFromThen (MkFixed a) (MkFixed b) = map MkFixed [a, b ..]
  enumFromTo (MkFixed a) (MkFixed z) = map MkFixed [a .. z]
  enumFromThenTo (MkFixed a) (MkFixed b) (MkFixed z) = map MkFixed [a, b .. z]

instance HasResolution a => Num (Fixed a) where
  MkFixed a + MkFixed b = MkFixed (a + b)
  MkFixed a - MkFixed b = MkFixed (a - b)
  MkFixed a * MkFixed b = scaled (a * b `div`)
  negate (MkFixed a) = MkFixed (negate a)
  abs (MkFixed a) = MkFixed (abs a)
  signum (MkFixed a) = fromInteger (signum a)
  fromInteger n = scaled (n *)

instance HasResolution a => Real (Fixed a) where
  toRational x@(MkFixed a) = a % resolution x

instance HasResolution a => Fractional (Fixed a) where
  MkFixed a / MkFixed b = scaled (\one -> a * one `div` b)
  fromRational q = scaled (\one -> numerator q * one `div` denominator q)

instance HasResolution a => RealFrac (Fixed a) where
  properFraction x = let whole = truncate (toRational x) in (whole, x - fromIntegral whole)

instance HasResolution a => Show (Fixed a) where
  showsPrec precedence x = showParen (precedence > 6 && x < 0) (showString (showFixed False x))

instance HasResolution a => Read (Fixed a) where
  readsPrec = readNumber (\token -> if hasExponent token then Nothing else fmap value (number token))
    where
      hasExponent token = any (`elem` "eE") token && all (`notElem` "xX") token
      value (Whole n) = fromInteger n
      value (Decimal mantissa power) = fromRational (fromInteger mantissa * 10 ^^ power)

instance NFData (Fixed a) where
  rnf = rwhnf

-- | Takes whether to leave out zeros at the end.
showFixed :: HasResolution a => Bool -> Fixed a -> String
showFixed trimmed x@(MkFixed units)
  | units < 0 = '-' : showFixed trimmed (negate x)
  | otherwise = show whole ++ if null fraction then "" else '.' : fraction
  where
    one = resolution x
    (whole, part) = units `divMod` one
    power = until (>= one) (* 10) 10
    digits = tail (show (power + (part * power + one - 1) `div` one))
    fraction = if trimmed then dropWhileEnd (== '0') digits else digits

data E0
type Uni = Fixed E0
instance HasResolution E0 where { resolution _ = 1 }

data E1
type Deci = Fixed E1
instance HasResolution E1 where { resolution _ = 10 }

data E2
type Centi = Fixed E2
instance HasResolution E2 where { resolution _ = 100 }

data E3
type Milli = Fixed E3
instance HasResolution E3 where { resolution _ = 1000 }

data E6
type Micro = Fixed E6
instance HasResolution E6 where { resolution _ = 1000000 }

data E9
type Nano = Fixed E9
instance HasResolution E9 where { resolution _ = 1000000000 }

data E12
type Pico = Fixed E12
instance HasResolution E12 where { resolution _ = 1000000000000 }
