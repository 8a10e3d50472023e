{-# LANGUAGE NoImplicitPrelude, StandaloneDeriving #-}

-- | Equality and order.
module Base.Classes (Eq (..), Ord (..), greatestByMax, leastByMin) where

import Base.Function
import Base.Types
import Machine.Failure ()
import qualified Machine.Int as Int

infix 4 ==, /=, <, <=, >, >=

class Eq a where
  (==), (/=) :: a -> a -> Bool
  a == b = if a /= b then False else True
  a /= b = if a == b then False else True

class Eq a => Ord a where
  compare :: a -> a -> Ordering
  (<), (<=), (>), (>=) :: a -> a -> Bool
  max, min :: a -> a -> a
  compare a b
    | a == b = EQ
    | a <= b = LT
    | otherwise = GT
  a < b = case compare a b of { LT -> True; _ -> False }
  a <= b = case compare a b of { GT -> False; _ -> True }
  a > b = case compare a b of { GT -> True; _ -> False }
  a >= b = case compare a b of { LT -> False; _ -> True }
  max a b = if a <= b then b else a
  min a b = if a <= b then a else b

  -- | Hidden from users: `maximum` and `minimum`. These pass the winner on themselves. A call of `max` that returns its
  -- argument leaves an indirection, and a fold of them leaves a chain that every later comparison has to walk.
  greatestOf, leastOf :: a -> [a] -> a
  greatestOf best [] = best
  greatestOf best (x : xs) = if best <= x then greatestOf x xs else greatestOf best xs
  leastOf best [] = best
  leastOf best (x : xs) = if best <= x then leastOf best xs else leastOf x xs

-- | The compiler uses these two for an instance that defines `max` or `min`.
greatestByMax, leastByMin :: Ord a => a -> [a] -> a
greatestByMax best [] = best
greatestByMax best (x : xs) = best `seq` greatestByMax (max best x) xs
leastByMin best [] = best
leastByMin best (x : xs) = best `seq` leastByMin (min best x) xs

instance Eq Int where
  (==) = (Int.==)
  (/=) = (Int./=)

instance Ord Int where
  compare a b = if a Int.<= b then (if a Int.== b then EQ else LT) else GT
  (<) = (Int.<)
  (<=) = (Int.<=)
  (>) = (Int.>)
  (>=) = (Int.>=)

-- A Char is its code point, and a coercion costs nothing.
instance Eq Char where
  (==) = unsafeCoerce (Int.==)
  (/=) = unsafeCoerce (Int./=)

instance Ord Char where
  compare = unsafeCoerce (compare :: Int -> Int -> Ordering)
  (<) = unsafeCoerce (Int.<)
  (<=) = unsafeCoerce (Int.<=)
  (>) = unsafeCoerce (Int.>)
  (>=) = unsafeCoerce (Int.>=)

instance Eq Bool where
  a == b = if a then b else not b
  a /= b = if a then not b else b

instance Eq a => Eq [a] where
  [] == ys = case ys of { [] -> True; _ -> False }
  (x : xs) == others = case others of
    [] -> False
    y : ys -> if x == y then xs == ys else False

instance Ord a => Ord [a] where
  compare [] ys = case ys of { [] -> EQ; _ -> LT }
  compare (x : xs) others = case others of
    [] -> GT
    y : ys -> case compare x y of { LT -> LT; EQ -> compare xs ys; GT -> GT }

deriving instance Ord Bool
deriving instance Eq Ordering
deriving instance Ord Ordering
deriving instance Eq a => Eq (Maybe a)
deriving instance Ord a => Ord (Maybe a)
deriving instance (Eq a, Eq b) => Eq (Either a b)
deriving instance (Ord a, Ord b) => Ord (Either a b)
deriving instance Eq a => Eq (NonEmpty a)
deriving instance Ord a => Ord (NonEmpty a)

deriving instance Eq ()
deriving instance Ord ()
deriving instance (Eq a, Eq b) => Eq (a, b)
deriving instance (Eq a, Eq b, Eq c) => Eq (a, b, c)
deriving instance (Eq a, Eq b, Eq c, Eq d) => Eq (a, b, c, d)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e) => Eq (a, b, c, d, e)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f) => Eq (a, b, c, d, e, f)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g) => Eq (a, b, c, d, e, f, g)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h) => Eq (a, b, c, d, e, f, g, h)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i) => Eq (a, b, c, d, e, f, g, h, i)
deriving instance
  (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j) =>
  Eq (a, b, c, d, e, f, g, h, i, j)
deriving instance
  (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k) =>
  Eq (a, b, c, d, e, f, g, h, i, j, k)
deriving instance
  (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l) =>
  Eq (a, b, c, d, e, f, g, h, i, j, k, l)
deriving instance
  (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l, Eq m) =>
  Eq (a, b, c, d, e, f, g, h, i, j, k, l, m)
deriving instance
  (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l, Eq m, Eq n) =>
  Eq (a, b, c, d, e, f, g, h, i, j, k, l, m, n)
deriving instance
  (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l, Eq m, Eq n, Eq o) =>
  Eq (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)

deriving instance (Ord a, Ord b) => Ord (a, b)
deriving instance (Ord a, Ord b, Ord c) => Ord (a, b, c)
deriving instance (Ord a, Ord b, Ord c, Ord d) => Ord (a, b, c, d)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e) => Ord (a, b, c, d, e)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f) => Ord (a, b, c, d, e, f)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g) => Ord (a, b, c, d, e, f, g)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h) => Ord (a, b, c, d, e, f, g, h)
deriving instance
  (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i) =>
  Ord (a, b, c, d, e, f, g, h, i)
deriving instance
  (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j) =>
  Ord (a, b, c, d, e, f, g, h, i, j)
deriving instance
  (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k) =>
  Ord (a, b, c, d, e, f, g, h, i, j, k)
deriving instance
  (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l) =>
  Ord (a, b, c, d, e, f, g, h, i, j, k, l)
deriving instance
  (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l, Ord m) =>
  Ord (a, b, c, d, e, f, g, h, i, j, k, l, m)
deriving instance
  (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l, Ord m, Ord n) =>
  Ord (a, b, c, d, e, f, g, h, i, j, k, l, m, n)
deriving instance
  (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l, Ord m, Ord n, Ord o) =>
  Ord (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)
