module Data.Monoid
  ( Monoid (..), (<>), Dual (..), Endo (..), All (..), Any (..), Sum (..), Product (..), First (..), Last (..)
  , Alt (..), Ap (..)
  ) where

import Base.Monad
import Base.Monoid

newtype Dual a = Dual {getDual :: a} deriving (Eq, Ord, Bounded, Read, Show)

instance Semigroup a => Semigroup (Dual a) where
  Dual a <> Dual b = Dual (b <> a)

instance Monoid a => Monoid (Dual a) where
  mempty = Dual mempty

newtype Endo a = Endo {appEndo :: a -> a}

instance Semigroup (Endo a) where
  Endo f <> Endo g = Endo (f . g)

instance Monoid (Endo a) where
  mempty = Endo id

newtype All = All {getAll :: Bool} deriving (Eq, Ord, Bounded, Read, Show)

instance Semigroup All where
  All a <> All b = All (a && b)

instance Monoid All where
  mempty = All True

newtype Any = Any {getAny :: Bool} deriving (Eq, Ord, Bounded, Read, Show)

instance Semigroup Any where
  Any a <> Any b = Any (a || b)

instance Monoid Any where
  mempty = Any False

newtype Sum a = Sum {getSum :: a} deriving (Eq, Ord, Bounded, Read, Show)

instance Num a => Semigroup (Sum a) where
  (<>) = (+)
  stimes n (Sum x) = Sum (fromIntegral n * x)

instance Num a => Monoid (Sum a) where
  mempty = Sum 0

newtype Product a = Product {getProduct :: a} deriving (Eq, Ord, Bounded, Read, Show)

instance Num a => Semigroup (Product a) where
  (<>) = (*)
  stimes n (Product x) = Product (x ^ n)

instance Num a => Monoid (Product a) where
  mempty = Product 1

newtype First a = First {getFirst :: Maybe a} deriving (Eq, Ord, Read, Show)

instance Semigroup (First a) where
  First a <> First b = First (a <|> b)

instance Monoid (First a) where
  mempty = First Nothing

instance Functor First where
  fmap f (First m) = First (fmap f m)

newtype Last a = Last {getLast :: Maybe a} deriving (Eq, Ord, Read, Show)

instance Semigroup (Last a) where
  Last a <> Last b = Last (b <|> a)

instance Monoid (Last a) where
  mempty = Last Nothing

instance Functor Last where
  fmap f (Last m) = Last (fmap f m)

newtype Alt f a = Alt {getAlt :: f a}

instance Alternative f => Semigroup (Alt f a) where
  Alt a <> Alt b = Alt (a <|> b)

instance Alternative f => Monoid (Alt f a) where
  mempty = Alt empty

newtype Ap f a = Ap {getAp :: f a}

instance (Applicative f, Semigroup a) => Semigroup (Ap f a) where
  Ap a <> Ap b = Ap (liftA2 (<>) a b)

instance (Applicative f, Monoid a) => Monoid (Ap f a) where
  mempty = Ap (pure mempty)

instance Num a => Num (Sum a) where
  Sum a + Sum b = Sum (a + b)
  Sum a - Sum b = Sum (a - b)
  Sum a * Sum b = Sum (a * b)
  negate = fmap negate
  abs = fmap abs
  signum = fmap signum
  fromInteger n = Sum (fromInteger n)

instance Num a => Num (Product a) where
  Product a + Product b = Product (a + b)
  Product a - Product b = Product (a - b)
  Product a * Product b = Product (a * b)
  negate = fmap negate
  abs = fmap abs
  signum = fmap signum
  fromInteger n = Product (fromInteger n)

instance Functor Dual where
  fmap f (Dual x) = Dual (f x)

instance Applicative Dual where
  pure = Dual
  Dual f <*> Dual x = Dual (f x)

instance Monad Dual where
  Dual x >>= next = next x

instance Foldable Dual where
  foldr f end (Dual x) = f x end

instance Traversable Dual where
  traverse f (Dual x) = fmap Dual (f x)

instance Functor Sum where
  fmap f (Sum x) = Sum (f x)

instance Applicative Sum where
  pure = Sum
  Sum f <*> Sum x = Sum (f x)

instance Monad Sum where
  Sum x >>= next = next x

instance Foldable Sum where
  foldr f end (Sum x) = f x end

instance Traversable Sum where
  traverse f (Sum x) = fmap Sum (f x)

instance Functor Product where
  fmap f (Product x) = Product (f x)

instance Applicative Product where
  pure = Product
  Product f <*> Product x = Product (f x)

instance Monad Product where
  Product x >>= next = next x

instance Foldable Product where
  foldr f end (Product x) = f x end

instance Traversable Product where
  traverse f (Product x) = fmap Product (f x)
