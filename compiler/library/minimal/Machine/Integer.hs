{-# LANGUAGE NoImplicitPrelude #-}

-- | On this profile an Integer is an Int, and overflow stops the run.
module Machine.Integer
  ( Integer, integerFromInt, integerFromDigits, integerToInt, integerFitsInt
  , integerAdd, integerSubtract, integerMultiply, integerNegate, integerSign
  , integerQuot, integerRem, integerDiv, integerMod, integerQuotRem, integerDivMod, integerGcd
  , integerShiftLeft, integerShiftRight, integerBitwise, integerBitLength, integerBitsFrom
  , integerRange, showsInteger
  ) where

import Base.Classes (Eq (..), Ord (..))
import Base.IntBits
import Base.Ints
import Base.Types
import Machine.Failure
import qualified Machine.Int as Int

newtype Integer = Integer Int

-- A coercion costs nothing, so each operation is the very one of Int.
instance Eq Integer where
  (==) = unsafeCoerce (Int.==)
  (/=) = unsafeCoerce (Int./=)

instance Ord Integer where
  compare = unsafeCoerce (compare :: Int -> Int -> Ordering)
  (<) = unsafeCoerce (Int.<)
  (<=) = unsafeCoerce (Int.<=)
  (>) = unsafeCoerce (Int.>)
  (>=) = unsafeCoerce (Int.>=)

foreign import prim "coerce" integerFromInt :: Int -> Integer
foreign import prim "coerce" integerToInt :: Integer -> Int

-- | Only a literal of more than 64 bits comes here.
integerFromDigits :: Bool -> [Int] -> Integer
integerFromDigits _ _ = overflow

integerFitsInt :: Integer -> Bool
integerFitsInt _ = True

integerAdd, integerSubtract, integerMultiply, integerGcd :: Integer -> Integer -> Integer
integerAdd = unsafeCoerce (Int.+)
integerSubtract = unsafeCoerce (Int.-)
integerMultiply = unsafeCoerce (Int.*)
integerGcd = unsafeCoerce gcdInt

integerNegate :: Integer -> Integer
integerNegate = unsafeCoerce Int.negate

integerSign :: Integer -> Int
integerSign = unsafeCoerce signumInt

integerQuot, integerRem, integerDiv, integerMod :: Integer -> Integer -> Integer
integerQuot = unsafeCoerce Int.quot
integerRem = unsafeCoerce Int.rem
integerDiv = unsafeCoerce Int.div
integerMod = unsafeCoerce Int.mod

integerQuotRem, integerDivMod :: Integer -> Integer -> (Integer, Integer)
integerQuotRem = unsafeCoerce Int.quotRem
integerDivMod = unsafeCoerce Int.divMod

integerShiftLeft, integerShiftRight :: Integer -> Int -> Integer
integerShiftLeft = unsafeCoerce shiftLeft
integerShiftRight = unsafeCoerce shiftRight

integerBitwise :: (Int -> Int -> Int) -> Integer -> Integer -> Integer
integerBitwise = unsafeCoerce

integerBitLength :: Integer -> Int
integerBitLength (Integer n) = bitLength (absInt n)

integerBitsFrom :: Integer -> Int -> Int
integerBitsFrom = unsafeCoerce shiftRight

integerRange :: Integer -> Integer -> [Integer]
integerRange = unsafeCoerce intRange

showsInteger :: Integer -> String -> String
showsInteger = unsafeCoerce showsInt
