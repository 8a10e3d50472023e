{-# LANGUAGE NoImplicitPrelude #-}

-- | Arithmetic on the 64-bit Int, which wraps.
module Machine.Int
  ( (==), (/=), (<), (<=), (>), (>=)
  , (+), (-), (*), negate, quot, rem, div, mod, quotRem, divMod
  , minInt, maxInt, maxCodePoint
  ) where

import Base.Types
import Machine.Failure

infixl 7 *, `quot`, `rem`, `div`, `mod`
infixl 6 +, -
infix 4 ==, /=, <, <=, >, >=

foreign import prim "intEq" (==) :: Int -> Int -> Bool
foreign import prim "intNe" (/=) :: Int -> Int -> Bool
foreign import prim "intLt" (<) :: Int -> Int -> Bool
foreign import prim "intLe" (<=) :: Int -> Int -> Bool
foreign import prim "intGt" (>) :: Int -> Int -> Bool
foreign import prim "intGe" (>=) :: Int -> Int -> Bool
foreign import prim "intAdd" (+) :: Int -> Int -> Int
foreign import prim "intSub" (-) :: Int -> Int -> Int
foreign import prim "intMul" (*) :: Int -> Int -> Int
foreign import prim "intQuot" uncheckedQuot :: Int -> Int -> Int
foreign import prim "intRem" uncheckedRem :: Int -> Int -> Int
foreign import prim "intDiv" uncheckedDiv :: Int -> Int -> Int
foreign import prim "intMod" uncheckedMod :: Int -> Int -> Int

minInt, maxInt, maxCodePoint :: Int
minInt = 0 - maxInt - 1
maxInt = 9223372036854775807
maxCodePoint = 0x10FFFF

negate :: Int -> Int
negate a = 0 - a

quot, rem, div, mod :: Int -> Int -> Int
quot n d = if d > 0 then uncheckedQuot n d else checked n d (uncheckedQuot n d)
rem n d = if d == 0 then divideByZero else uncheckedRem n d
div n d = if d > 0 then uncheckedDiv n d else checked n d (uncheckedDiv n d)
mod n d = if d == 0 then divideByZero else uncheckedMod n d

quotRem, divMod :: Int -> Int -> (Int, Int)
quotRem n d = if d > 0 then (uncheckedQuot n d, uncheckedRem n d) else byNegative quot rem n d
divMod n d = if d > 0 then (uncheckedDiv n d, uncheckedMod n d) else byNegative div mod n d

byNegative :: (Int -> Int -> Int) -> (Int -> Int -> Int) -> Int -> Int -> (Int, Int)
byNegative quotient remainder n d = if d == 0 then divideByZero else (quotient n d, remainder n d)

-- | The quotient of n by d, unless there is none.
checked :: Int -> Int -> Int -> Int
checked n d quotient
  | d == 0 = divideByZero
  | d == 0 - 1, n == minInt = overflow
  | otherwise = quotient
