{-# LANGUAGE NoImplicitPrelude #-}

-- | Unsigned 64-bit numbers.
module Base.Word (Word (..), outOfBounds, pastBound) where

import Base.Classes
import Base.Enum
import Base.Function
import Base.IntBits
import Base.List
import Base.Num
import Base.Real
import Base.Show
import Base.Types
import Machine.Failure
import qualified Machine.Int as Int

-- | The Int of the same bits.
newtype Word = Word Int

instance Eq Word where
  (==) = unsafeCoerce (Int.==)
  (/=) = unsafeCoerce (Int./=)

instance Ord Word where
  compare a b = if a <= b then (if a == b then EQ else LT) else GT
  (<) = unsafeCoerce unsignedLess
  (<=) = unsafeCoerce unsignedAtMost
  a > b = b < a
  a >= b = b <= a

instance Bounded Word where
  minBound = Word 0
  maxBound = Word (-1)

instance Num Word where
  (+) = unsafeCoerce (Int.+)
  (-) = unsafeCoerce (Int.-)
  (*) = unsafeCoerce (Int.*)
  abs = unsafeCoerce
  signum w = if w == Word 0 then w else Word 1
  fromInteger n = Word (fromInteger n)
  fromInt = Word
  fromHighWord = Word

instance Real Word where
  toRational w = toInteger w :% 1

instance Integral Word where
  quot (Word n) (Word d) = if d == 0 then divideByZero else Word (unsignedQuot n d)
  rem (Word n) (Word d) = if d == 0 then divideByZero else Word (unsignedRem n d)
  div = quot
  mod = rem
  quotRem n d = if d == Word 0 then divideByZero else (quot n d, rem n d)
  divMod = quotRem
  toInteger = toNum
  toNum (Word n) = if n >= 0 then fromInt n else fromHighWord n

instance Show Word where
  showsPrec _ w = shows (toInteger w)

instance Enum Word where
  succ w = if w == maxBound then pastBound "succ" "Word" "maxBound" else w + Word 1
  pred w = if w == minBound then pastBound "pred" "Word" "minBound" else w - Word 1
  toEnum n = if n >= 0 then Word n else outOfBounds "Word" n (minBound :: Word, maxBound)
  fromEnum w@(Word n)
    | n >= 0 = n
    | otherwise = error ("Enum.fromEnum{Word}: value (" ++ show w ++ ") is outside of Int's bounds " ++ show bounds)
    where
      bounds = (minBound, maxBound) :: (Int, Int)
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen
  enumFromTo from to = if from <= to then upTo from else []
    where
      upTo w = w : if w == to then [] else upTo (w + Word 1)
  enumFromThenTo first second to = map fromInteger (enumFromThenTo (toInteger first) (toInteger second) (toInteger to))

pastBound :: String -> String -> String -> a
pastBound method name bound =
  error ("Enum." ++ method ++ "{" ++ name ++ "}: tried to take `" ++ method ++ "' of " ++ bound)

outOfBounds :: Show a => String -> Int -> (a, a) -> a
outOfBounds name n bounds =
  error ("Enum.toEnum{" ++ name ++ "}: tag (" ++ show n ++ ") is outside of bounds " ++ show bounds)
