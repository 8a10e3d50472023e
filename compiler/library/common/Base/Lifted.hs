-- | Equality, order and `show` for type constructors, which containers need without the rest of Data.Functor.Classes.
module Base.Lifted
  ( Eq1 (..), Ord1 (..), Show1 (..), eq1, compare1, showsPrec1, showsUnaryWith, showsBinaryWith, showListWith
  ) where

import Base.Show (showListWith)

class Eq1 f where
  liftEq :: (a -> b -> Bool) -> f a -> f b -> Bool

class Eq1 f => Ord1 f where
  liftCompare :: (a -> b -> Ordering) -> f a -> f b -> Ordering

class Show1 f where
  liftShowsPrec :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> Int -> f a -> ShowS
  liftShowList :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> [f a] -> ShowS
  liftShowList one list = showListWith (liftShowsPrec one list 0)

eq1 :: (Eq1 f, Eq a) => f a -> f a -> Bool
eq1 = liftEq (==)

compare1 :: (Ord1 f, Ord a) => f a -> f a -> Ordering
compare1 = liftCompare compare

showsPrec1 :: (Show1 f, Show a) => Int -> f a -> ShowS
showsPrec1 = liftShowsPrec showsPrec showList

showsUnaryWith :: (Int -> a -> ShowS) -> String -> Int -> a -> ShowS
showsUnaryWith field name precedence x = showParen (precedence > 10) (showString name . showChar ' ' . field 11 x)

showsBinaryWith :: (Int -> a -> ShowS) -> (Int -> b -> ShowS) -> String -> Int -> a -> b -> ShowS
showsBinaryWith first second name precedence x y =
  showParen (precedence > 10) (showString name . showChar ' ' . first 11 x . showChar ' ' . second 11 y)

instance Eq1 [] where
  liftEq same (x : xs) (y : ys) = same x y && liftEq same xs ys
  liftEq _ xs ys = null xs && null ys

instance Ord1 [] where
  liftCompare order (x : xs) (y : ys) = order x y <> liftCompare order xs ys
  liftCompare _ xs ys = compare (null ys) (null xs)

instance Show1 [] where
  liftShowsPrec _ list _ = list

instance Eq a => Eq1 ((,) a) where
  liftEq same (a, x) (b, y) = a == b && same x y

instance Ord a => Ord1 ((,) a) where
  liftCompare order (a, x) (b, y) = compare a b <> order x y

instance Show a => Show1 ((,) a) where
  liftShowsPrec one _ _ (a, x) = showChar '(' . shows a . showChar ',' . one 0 x . showChar ')'
