{-# LANGUAGE NoImplicitPrelude, StandaloneDeriving #-}

-- | The classes Bounded and Enum.
module Base.Enum (Bounded (..), Enum (..), chr, boundedEnumFrom, boundedEnumFromThen, countingFrom, steppingTo) where

import Base.Classes
import Base.Function
import Base.Ints
import Base.List
import Base.Num
import Base.Show
import Base.Types
import Machine.Failure
import Machine.Int (maxCodePoint, maxInt, minInt)
import Machine.Integer

class Bounded a where
  minBound, maxBound :: a

class Enum a where
  succ, pred :: a -> a
  toEnum :: Int -> a
  fromEnum :: a -> Int
  enumFrom :: a -> [a]
  enumFromThen :: a -> a -> [a]
  enumFromTo :: a -> a -> [a]
  enumFromThenTo :: a -> a -> a -> [a]
  succ x = toEnum (fromEnum x + 1)
  pred x = toEnum (fromEnum x - 1)
  enumFrom x = map toEnum (enumFrom (fromEnum x))
  enumFromThen x y = map toEnum (enumFromThen (fromEnum x) (fromEnum y))
  enumFromTo x limit = map toEnum (intRange (fromEnum x) (fromEnum limit))
  enumFromThenTo x y limit = map toEnum (intSteps (fromEnum x) (fromEnum y) (fromEnum limit))

boundedEnumFrom :: (Enum a, Bounded a) => a -> [a]
boundedEnumFrom x = enumFromTo x maxBound

boundedEnumFromThen :: (Enum a, Bounded a, Ord a) => a -> a -> [a]
boundedEnumFromThen x y = enumFromThenTo x y (if x <= y then maxBound else minBound)

instance Bounded Int where
  minBound = minInt
  maxBound = maxInt

instance Enum Int where
  succ n = if n == maxInt then error "Prelude.Enum.succ{Int}: tried to take `succ' of maxBound" else n + 1
  pred n = if n == minInt then error "Prelude.Enum.pred{Int}: tried to take `pred' of minBound" else n - 1
  toEnum = unsafeCoerce
  fromEnum = unsafeCoerce
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen
  enumFromTo = intRange
  enumFromThenTo = intSteps

instance Enum Integer where
  succ n = n + 1
  pred n = n - 1
  toEnum = fromInt
  fromEnum = integerToInt
  enumFrom n = countingFrom n 1
  enumFromThen first second = countingFrom first (second - first)
  enumFromTo = integerRange
  enumFromThenTo = steppingTo

-- | Each number is evaluated with its list cell, so that skipping some builds no chain of sums.
countingFrom :: Integer -> Integer -> [Integer]
countingFrom n step = n `seq` (n : countingFrom (n + step) step)

steppingTo :: Integer -> Integer -> Integer -> [Integer]
steppingTo first second limit
  | step >= 0 = if first <= limit then up first else []
  | otherwise = if first >= limit then down first else []
  where
    step = second - first
    -- Comparing with this makes no number past the limit, which on `ifl2007` could overflow.
    lastStart = limit - step
    up n = n : if n <= lastStart then up (n + step) else []
    down n = n : if lastStart <= n then down (n + step) else []

instance Bounded Char where
  minBound = '\0'
  maxBound = unsafeChr maxCodePoint

instance Enum Char where
  succ c = if c == maxBound then error "Prelude.Enum.Char.succ: bad argument" else unsafeChr (ord c + 1)
  pred c = if c == minBound then error "Prelude.Enum.Char.pred: bad argument" else unsafeChr (ord c - 1)
  toEnum = chr
  fromEnum = ord
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen
  enumFromTo = unsafeCoerce intRange
  enumFromThenTo = unsafeCoerce intSteps

chr :: Int -> Char
chr n = if 0 <= n && n <= maxCodePoint then unsafeChr n else error ("Prelude.chr: bad argument: " ++ showsPrec 9 n "")

instance Enum () where
  succ _ = error "Prelude.Enum.().succ: bad argument"
  pred _ = error "Prelude.Enum.().pred: bad argument"
  toEnum n = if n == 0 then () else error "Prelude.Enum.().toEnum: bad argument"
  fromEnum () = 0
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen

instance Enum Bool where
  succ b = if b then error "Prelude.Enum.Bool.succ: bad argument" else True
  pred b = if b then False else error "Prelude.Enum.Bool.pred: bad argument"
  toEnum 0 = False
  toEnum 1 = True
  toEnum _ = error "Prelude.Enum.Bool.toEnum: bad argument"
  fromEnum b = if b then 1 else 0
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen

instance Enum Ordering where
  succ o = case o of { LT -> EQ; EQ -> GT; GT -> error "Prelude.Enum.Ordering.succ: bad argument" }
  pred o = case o of { GT -> EQ; EQ -> LT; LT -> error "Prelude.Enum.Ordering.pred: bad argument" }
  toEnum 0 = LT
  toEnum 1 = EQ
  toEnum 2 = GT
  toEnum _ = error "Prelude.Enum.Ordering.toEnum: bad argument"
  fromEnum o = case o of { LT -> 0; EQ -> 1; GT -> 2 }
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen

deriving instance Bounded Bool
deriving instance Bounded Ordering
deriving instance Bounded ()
deriving instance (Bounded a, Bounded b) => Bounded (a, b)
deriving instance (Bounded a, Bounded b, Bounded c) => Bounded (a, b, c)
deriving instance (Bounded a, Bounded b, Bounded c, Bounded d) => Bounded (a, b, c, d)
deriving instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e) => Bounded (a, b, c, d, e)
deriving instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f) => Bounded (a, b, c, d, e, f)
deriving instance
  (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g) =>
  Bounded (a, b, c, d, e, f, g)
deriving instance
  (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h) =>
  Bounded (a, b, c, d, e, f, g, h)
deriving instance
  (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h, Bounded i) =>
  Bounded (a, b, c, d, e, f, g, h, i)
deriving instance
  (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h, Bounded i, Bounded j) =>
  Bounded (a, b, c, d, e, f, g, h, i, j)
deriving instance
  ( Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h
  , Bounded i, Bounded j, Bounded k
  ) => Bounded (a, b, c, d, e, f, g, h, i, j, k)
deriving instance
  ( Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h
  , Bounded i, Bounded j, Bounded k, Bounded l
  ) => Bounded (a, b, c, d, e, f, g, h, i, j, k, l)
deriving instance
  ( Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h
  , Bounded i, Bounded j, Bounded k, Bounded l, Bounded m
  ) => Bounded (a, b, c, d, e, f, g, h, i, j, k, l, m)
deriving instance
  ( Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h
  , Bounded i, Bounded j, Bounded k, Bounded l, Bounded m, Bounded n
  ) => Bounded (a, b, c, d, e, f, g, h, i, j, k, l, m, n)
deriving instance
  ( Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h
  , Bounded i, Bounded j, Bounded k, Bounded l, Bounded m, Bounded n, Bounded o
  ) => Bounded (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)
