{-# LANGUAGE NoImplicitPrelude #-}

-- | Integers of any size. They are library code, so the cycles that they take are counted like any others.
module Machine.Integer
  ( Integer, integerFromInt, integerFromDigits, integerToInt, integerFitsInt
  , integerAdd, integerSubtract, integerMultiply, integerNegate, integerSign
  , integerQuot, integerRem, integerDiv, integerMod, integerQuotRem, integerDivMod, integerGcd
  , integerShiftLeft, integerShiftRight, integerBitwise, integerBitLength, integerBitsFrom
  , integerRange, showsInteger
  ) where

import Base.Classes (Eq, Ord (compare))
import qualified Base.Classes as Class
import Base.Function
import Base.IntBits
import Base.Ints
import Base.Packed (indexWord)
import Base.Types
import Machine.Division
import Machine.Failure
import Machine.Int
import Machine.Limbs

-- | A number that fits in an Int is always Small. Big has whether it is negative, and its magnitude.
data Integer = Small Int | Big Bool Limbs

foreign import prim "intAddOverflows" addOverflows :: Int -> Int -> Bool
foreign import prim "intSubOverflows" subtractOverflows :: Int -> Int -> Bool
foreign import prim "intMulOverflows" multiplyOverflows :: Int -> Int -> Bool
foreign import prim "intQuot" uncheckedQuot :: Int -> Int -> Int
foreign import prim "intRem" uncheckedRem :: Int -> Int -> Int
foreign import prim "intDiv" uncheckedDiv :: Int -> Int -> Int
foreign import prim "intMod" uncheckedMod :: Int -> Int -> Int

negative :: Integer -> Bool
negative (Small n) = n < 0
negative (Big sign _) = sign

magnitude :: Integer -> Limbs
magnitude (Small n) = fromUnsigned (absInt n)
magnitude (Big _ xs) = xs

-- | The fields are made anew, since those given are at the end of a chain of indirections that each use would walk.
signed :: Bool -> Limbs -> Integer
signed sign (Limbs n p)
  | n > 1 = if sign then Big True (Limbs n p) else Big False (Limbs n p)
  | otherwise = signedWord sign (indexWord p 0)

signedWord :: Bool -> Int -> Integer
signedWord sign x
  | x >= 0 = if sign then let n = 0 - x in n `seq` Small n else Small x
  | sign, x == minInt = Small x
  | otherwise = case fromUnsigned x of Limbs _ p -> if sign then Big True (Limbs 1 p) else Big False (Limbs 1 p)

signsDiffer :: Integer -> Integer -> Bool
signsDiffer a b = negative a Class./= negative b

integerFromInt :: Int -> Integer
integerFromInt = Small

-- | From digits in base 10^9, the most significant first.
integerFromDigits :: Bool -> [Int] -> Integer
integerFromDigits sign = gather (fromUnsigned 0)
  where
    gather xs [] = signed sign xs
    gather xs (digit : rest) = gather (add (scale 1000000000 xs) (fromUnsigned digit)) rest

-- | The low 64 bits.
integerToInt :: Integer -> Int
integerToInt (Small n) = n
integerToInt (Big sign xs) = if sign then 0 - lowest xs else lowest xs

integerFitsInt :: Integer -> Bool
integerFitsInt (Small _) = True
integerFitsInt (Big _ _) = False

integerSign :: Integer -> Int
integerSign (Small n) = signumInt n
integerSign (Big sign _) = if sign then 0 - 1 else 1

instance Eq Integer where
  Small a == other = case other of { Small b -> a == b; Big _ _ -> False }
  a == b = compareBig a b Class.== EQ
  Small a /= other = case other of { Small b -> a /= b; Big _ _ -> True }
  a /= b = compareBig a b Class./= EQ

instance Ord Integer where
  compare (Small a) (Small b) = compare a b
  compare a b = compareBig a b
  Small a < other = case other of { Small b -> a < b; Big sign _ -> not sign }
  a < b = compareBig a b Class.== LT
  Small a <= other = case other of { Small b -> a <= b; Big sign _ -> not sign }
  a <= b = compareBig a b Class./= GT
  Small a > other = case other of { Small b -> a > b; Big sign _ -> sign }
  a > b = compareBig a b Class.== GT
  Small a >= other = case other of { Small b -> a >= b; Big sign _ -> sign }
  a >= b = compareBig a b Class./= LT

-- | One of the two is Big.
compareBig :: Integer -> Integer -> Ordering
compareBig (Small _) b = if negative b then GT else LT
compareBig (Big sign xs) other = case other of
  Big otherSign ys | sign Class.== otherSign -> if sign then compareLimbs ys xs else compareLimbs xs ys
  _ -> if sign then LT else GT

integerNegate :: Integer -> Integer
integerNegate (Small n) = if subtractOverflows 0 n then signedWord False n else Small (0 - n)
integerNegate (Big sign xs) = signed (not sign) xs

integerAdd, integerSubtract, integerMultiply :: Integer -> Integer -> Integer
integerAdd x@(Small a) y@(Small b) = if addOverflows a b then addSigned x (negative y) y else Small (a + b)
integerAdd x y = addSigned x (negative y) y
integerSubtract x@(Small a) y@(Small b) = if subtractOverflows a b then addSigned x (b >= 0) y else Small (a - b)
integerSubtract x y = addSigned x (not (negative y)) y
integerMultiply x@(Small a) y@(Small b) = if multiplyOverflows a b then multiplyBig x y else Small (a * b)
integerMultiply x y = multiplyBig x y

-- | Adds the magnitude of the second number with the sign given.
addSigned :: Integer -> Bool -> Integer -> Integer
addSigned a sign b
  | negative a Class.== sign = signed sign (add xs ys)
  | LT <- compareLimbs xs ys = signed sign (subtract ys xs)
  | otherwise = signed (not sign) (subtract xs ys)
  where
    xs = magnitude a
    ys = magnitude b

multiplyBig :: Integer -> Integer -> Integer
multiplyBig (Small m) b = multiplyShort m b
multiplyBig a (Small m) = multiplyShort m a
multiplyBig (Big sign xs) (Big other ys) = signed (if sign then not other else other) (multiply xs ys)

multiplyShort :: Int -> Integer -> Integer
multiplyShort m b
  | m >= 0 = signed (negative b) (scale m (magnitude b))
  | otherwise = signed (not (negative b)) (scale (0 - m) (magnitude b))

-- Only a positive divisor takes the short way, since a negative one can make the least Int overflow.
integerQuot, integerRem, integerDiv, integerMod :: Integer -> Integer -> Integer
integerQuot (Small n) (Small d) | d > 0 = n `seq` Small (uncheckedQuot n d)
integerQuot n d = fst (quotRemBig n d)
integerRem (Small n) (Small d) | d /= 0 = n `seq` Small (uncheckedRem n d)
integerRem n d = snd (quotRemBig n d)
integerDiv (Small n) (Small d) | d > 0 = n `seq` Small (uncheckedDiv n d)
integerDiv n d = fst (divModBig n d)
integerMod (Small n) (Small d) | d /= 0 = n `seq` Small (uncheckedMod n d)
integerMod n d = case quotRemBig n d of (_, r) -> if signsDiffer n d && integerSign r /= 0 then integerAdd r d else r

integerQuotRem, integerDivMod, quotRemBig, divModBig :: Integer -> Integer -> (Integer, Integer)
integerQuotRem (Small n) (Small d) | d > 0 = n `seq` (Small (uncheckedQuot n d), Small (uncheckedRem n d))
integerQuotRem n d = quotRemBig n d
integerDivMod (Small n) (Small d) | d > 0 = n `seq` (Small (uncheckedDiv n d), Small (uncheckedMod n d))
integerDivMod n d = divModBig n d
quotRemBig n d@(Small by)
  | by == 0 = divideByZero
  | otherwise = case divideShort (magnitude n) (absInt by) of
      (q, r) -> (signed (signsDiffer n d) q, signedWord (negative n) r)
quotRemBig n (Big sign ys) = case divideLimbs (magnitude n) ys of
  (q, r) -> (signed (negative n Class./= sign) q, signed (negative n) r)
divModBig n d = case quotRemBig n d of
  (q, r) | signsDiffer n d && integerSign r /= 0 -> (integerSubtract q (Small 1), integerAdd r d)
  exact -> exact

integerGcd :: Integer -> Integer -> Integer
integerGcd (Small a) (Small b) | divisor >= 0 = Small divisor where divisor = gcdInt a b
integerGcd a b = signed False (gcdLimbs (magnitude a) (magnitude b))

-- | The amount is not negative. A shift to the right rounds down.
integerShiftLeft, integerShiftRight :: Integer -> Int -> Integer
integerShiftLeft (Small n) by | by < leadingZeros (absInt n) = Small (n `shiftLeft` by)
integerShiftLeft n by = signed (negative n) (shiftUp (magnitude n) by)
integerShiftRight (Small n) by = n `seq` Small (n `shiftRight` (if by < 63 then by else 63))
integerShiftRight n by = fromTwosComplement (negative n) (shiftDown (twosComplement n) by)

-- | The bits that differ from the sign, when a number is seen in two's complement with endlessly many bits.
twosComplement :: Integer -> Limbs
twosComplement n = if negative n then subtract (magnitude n) (fromUnsigned 1) else magnitude n

fromTwosComplement :: Bool -> Limbs -> Integer
fromTwosComplement sign xs = signed sign (if sign then add xs (fromUnsigned 1) else xs)

integerBitwise :: (Int -> Int -> Int) -> Integer -> Integer -> Integer
integerBitwise f (Small a) (Small b) = let n = f a b in n `seq` Small n
integerBitwise f a b = fromTwosComplement (fill < 0) (combineBits apart (twosComplement a) (twosComplement b))
  where
    fillOf n = if negative n then 0 - 1 else 0
    fillA = fillOf a
    fillB = fillOf b
    fill = f fillA fillB
    apart x y = f (x `bitXor` fillA) (y `bitXor` fillB) `bitXor` fill

-- | The number of bits in the magnitude.
integerBitLength :: Integer -> Int
integerBitLength (Small n) = bitLength (absInt n)
integerBitLength (Big _ xs) = bitsIn xs

-- | The low 64 bits of a shift to the right, which is made only for a large negative number.
integerBitsFrom :: Integer -> Int -> Int
integerBitsFrom (Big False xs) by = bitsFrom xs by
integerBitsFrom n by = integerToInt (integerShiftRight n by)

integerRange :: Integer -> Integer -> [Integer]
integerRange (Small from) (Small to) = if from <= to then upTo from else []
  where
    upTo n = Small n : if n == to then [] else upTo (n + 1)
integerRange from to = if from Class.<= to then from : integerRange (integerAdd from (Small 1)) to else []

showsInteger :: Integer -> String -> String
showsInteger (Small n) rest = showsInt n rest
showsInteger (Big sign xs) rest = if sign then '-' : digits else digits
  where
    digits = leading (powersFrom (fromUnsigned 1000000000000000000) []) xs rest
    size = bitsIn xs

    -- 10^18 squared again and again, the greatest first. Dividing by each halves the number of digits.
    powersFrom power smaller
      | 2 * bitsIn power - 2 >= size = power : smaller
      | otherwise = powersFrom (multiply power power) (power : smaller)

    leading [] ys later = showsInt (lowest ys) later
    leading (power : smaller) ys later = case divideLimbs ys power of
      (q, r) -> if count q == 0 then leading smaller r later else leading smaller q (padded smaller r later)

    padded [] ys later = case showsInt (1000000000000000000 + lowest ys) later of { _ : text -> text; [] -> [] }
    padded (power : smaller) ys later = case divideLimbs ys power of
      (q, r) -> padded smaller q (padded smaller r later)
