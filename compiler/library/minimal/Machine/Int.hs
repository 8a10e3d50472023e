{-# LANGUAGE CPP, NoImplicitPrelude #-}

-- | Arithmetic on the target's Int, from the five primitives. Overflow stops the run, so no step here may overflow
-- unless the result does.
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
foreign import prim "intLe" (<=) :: Int -> Int -> Bool
foreign import prim "intAdd" (+) :: Int -> Int -> Int
foreign import prim "intSub" (-) :: Int -> Int -> Int

(<), (>), (>=) :: Int -> Int -> Bool
a < b = if b <= a then False else True
a > b = if a <= b then False else True
a >= b = b <= a

minInt, maxInt, maxCodePoint :: Int
minInt = 0 - maxInt - 1
maxInt = MAX_INT
maxCodePoint = maxInt

negate :: Int -> Int
negate a = 0 - a

-- | For n <= d < 0: `step` times the number of times that d goes into n, and what is left of n. It doubles d on the
-- way in and finds one binary digit at each level on the way out. Magnitudes are held as negative numbers, because
-- `minInt` has no positive counterpart.
measure :: Int -> Int -> Int -> (Int, Int)
measure step d n =
  if n - d <= d
    then case measure (step + step) (d + d) n of
      (total, left) -> if left <= d then (total + step, left - d) else (total, left)
    else (step, n - d)

-- | The work depends on the second factor, so that is the lesser.
(*) :: Int -> Int -> Int
a * b = if b <= a then times a b else times b a

times :: Int -> Int -> Int
times a b
  | b == 0 = 0
  | b <= 0 = repeated (0 - a) b
  | otherwise = repeated a (0 - b)
  where
    repeated step n = case measure step (0 - 1) n of (total, _) -> total

quotRem :: Int -> Int -> (Int, Int)
quotRem n d
  | d == 0 = divideByZero
  | n <= 0 = if d <= 0 then divide 1 d n else divide (0 - 1) (0 - d) n
  | otherwise = case (if d <= 0 then divide (0 - 1) d else divide 1 (0 - d)) (0 - n) of (q, r) -> (q, 0 - r)

-- | Divides one negated magnitude by another, and gives the quotient this sign.
divide :: Int -> Int -> Int -> (Int, Int)
divide sign d n = if n <= d then measure sign d n else (0, n)

divMod :: Int -> Int -> (Int, Int)
divMod n d = case quotRem n d of
  (q, r) -> if (if d <= 0 then r <= 0 else 0 <= r) then (q, r) else (q - 1, r + d)

quot, rem, div, mod :: Int -> Int -> Int
quot n d = case quotRem n d of (q, _) -> q
rem n d = case quotRem n d of (_, r) -> r
div n d = case divMod n d of (q, _) -> q
mod n d = case divMod n d of (_, r) -> r
