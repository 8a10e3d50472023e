{-# LANGUAGE NoImplicitPrelude #-}

-- | Functions on Int that both its instances and Integer are made from.
module Base.Ints (ord, unsafeChr, absInt, signumInt, gcdInt, intRange, intSteps, showsInt) where

import Base.Types
import Machine.Int

foreign import prim "coerce" ord :: Char -> Int
foreign import prim "coerce" unsafeChr :: Int -> Char

absInt, signumInt :: Int -> Int
absInt n = if n <= 0 then 0 - n else n
signumInt n
  | n == 0 = 0
  | n <= 0 = 0 - 1
  | otherwise = 1

gcdInt :: Int -> Int -> Int
gcdInt a b = if b == 0 then absInt a else gcdInt b (a `rem` b)

-- | `[from .. to]`. It never steps past `to`, which may be the greatest Int.
intRange :: Int -> Int -> [Int]
intRange from to = if from <= to then upTo from to else []

upTo :: Int -> Int -> [Int]
upTo from to = from : if from == to then [] else upTo (from + 1) to

-- | `[first, second .. to]`, which likewise computes no number beyond `to`.
intSteps :: Int -> Int -> Int -> [Int]
intSteps first second to
  | first <= second = if first <= to then first : (if second <= to then up second else []) else []
  | otherwise = if to <= first then first : (if to <= second then down second else []) else []
  where
    step = second - first
    lastStart = to - step
    up n = n : if n <= lastStart then up (n + step) else []
    down n = n : if lastStart <= n then down (n + step) else []

showsInt :: Int -> String -> String
showsInt n rest = if 0 <= n then digits (0 - n) rest else '-' : digits n rest

-- | The digits of a magnitude that is held negated, since the least Int has no positive counterpart.
digits :: Int -> String -> String
digits n rest
  | 0 <= n + 9 = unsafeChr (ord '0' - n) : rest
  | otherwise = case quotRem n 10 of (q, r) -> digits q (unsafeChr (ord '0' - r) : rest)
