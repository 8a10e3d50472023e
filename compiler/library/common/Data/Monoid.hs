{-# LANGUAGE GHC2021, UndecidableInstances #-}

module Data.Monoid
  ( Monoid (..), (<>), Dual (..), Endo (..), All (..), Any (..), Sum (..), Product (..), First (..), Last (..)
  , Alt (..), Ap (..)
  ) where

import Base.Monad
import Base.MonadKin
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

newtype Sum a = Sum {getSum :: a} deriving (Eq, Ord, Bounded, Num, Read, Show)

instance Num a => Semigroup (Sum a) where
  (<>) = (+)
  stimes n (Sum x) = Sum (fromIntegral n * x)

instance Num a => Monoid (Sum a) where
  mempty = Sum 0

newtype Product a = Product {getProduct :: a} deriving (Eq, Ord, Bounded, Num, Read, Show)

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

newtype Last a = Last {getLast :: Maybe a} deriving (Eq, Ord, Read, Show)

instance Semigroup (Last a) where
  Last a <> Last b = Last (b <|> a)

instance Monoid (Last a) where
  mempty = Last Nothing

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

instance MonadFix Dual where { mfix f = let m = f (getDual m) in m }
instance MonadFix Sum where { mfix f = let m = f (getSum m) in m }
instance MonadFix Product where { mfix f = let m = f (getProduct m) in m }

instance MonadZip Dual where { mzipWith f m n = f <$> m <*> n }
instance MonadZip Sum where { mzipWith f m n = f <$> m <*> n }
instance MonadZip Product where { mzipWith f m n = f <$> m <*> n }
instance MonadZip First where { mzipWith f m n = f <$> m <*> n }
instance MonadZip Last where { mzipWith f m n = f <$> m <*> n }

instance Functor First where { fmap f (First m) = First (fmap f m) }
instance Applicative First where { pure = First . Just; First mf <*> First m = First (mf <*> m) }
instance Monad First where { First m >>= next = First (m >>= getFirst . next) }
instance MonadFix First where { mfix f = let m = f (maybe (error "mfix Maybe: Nothing") id (getFirst m)) in m }
instance Foldable First where { foldr f end (First m) = foldr f end m }
instance Traversable First where { traverse f (First m) = First <$> traverse f m }

instance Functor Last where { fmap f (Last m) = Last (fmap f m) }
instance Applicative Last where { pure = Last . Just; Last mf <*> Last m = Last (mf <*> m) }
instance Monad Last where { Last m >>= next = Last (m >>= getLast . next) }
instance MonadFix Last where { mfix f = let m = f (maybe (error "mfix Maybe: Nothing") id (getLast m)) in m }
instance Foldable Last where { foldr f end (Last m) = foldr f end m }
instance Traversable Last where { traverse f (Last m) = Last <$> traverse f m }

deriving instance Eq (f a) => Eq (Alt f a)
deriving instance Ord (f a) => Ord (Alt f a)
deriving instance Read (f a) => Read (Alt f a)
deriving instance Show (f a) => Show (Alt f a)
deriving instance Enum (f a) => Enum (Alt f a)
deriving instance Num (f a) => Num (Alt f a)

instance Functor f => Functor (Alt f) where { fmap f (Alt m) = Alt (fmap f m) }
instance Applicative f => Applicative (Alt f) where { pure = Alt . pure; Alt mf <*> Alt m = Alt (mf <*> m) }
instance Alternative f => Alternative (Alt f) where { empty = Alt empty; Alt m <|> Alt n = Alt (m <|> n) }
instance Monad f => Monad (Alt f) where { Alt m >>= next = Alt (m >>= getAlt . next) }
instance MonadPlus f => MonadPlus (Alt f)
instance MonadFix f => MonadFix (Alt f) where { mfix f = Alt (mfix (getAlt . f)) }
instance Foldable f => Foldable (Alt f) where { foldr f end (Alt m) = foldr f end m }
instance Traversable f => Traversable (Alt f) where { traverse f (Alt m) = Alt <$> traverse f m }
instance MonadZip f => MonadZip (Alt f) where { mzipWith f (Alt m) (Alt n) = Alt (mzipWith f m n) }

deriving instance Eq (f a) => Eq (Ap f a)
deriving instance Ord (f a) => Ord (Ap f a)
deriving instance Read (f a) => Read (Ap f a)
deriving instance Show (f a) => Show (Ap f a)
deriving instance Enum (f a) => Enum (Ap f a)

instance Functor f => Functor (Ap f) where { fmap f (Ap m) = Ap (fmap f m) }
instance Applicative f => Applicative (Ap f) where { pure = Ap . pure; Ap mf <*> Ap m = Ap (mf <*> m) }
instance Alternative f => Alternative (Ap f) where { empty = Ap empty; Ap m <|> Ap n = Ap (m <|> n) }
instance Monad f => Monad (Ap f) where { Ap m >>= next = Ap (m >>= getAp . next) }
instance MonadPlus f => MonadPlus (Ap f)
instance MonadFix f => MonadFix (Ap f) where { mfix f = Ap (mfix (getAp . f)) }
instance Foldable f => Foldable (Ap f) where { foldr f end (Ap m) = foldr f end m }
instance Traversable f => Traversable (Ap f) where { traverse f (Ap m) = Ap <$> traverse f m }
instance MonadFail f => MonadFail (Ap f) where { fail = Ap . fail }
instance (Applicative f, Bounded a) => Bounded (Ap f a) where { minBound = pure minBound; maxBound = pure maxBound }

instance (Applicative f, Num a) => Num (Ap f a) where
  (+) = liftA2 (+)
  (*) = liftA2 (*)
  negate = fmap negate
  abs = fmap abs
  signum = fmap signum
  fromInteger = pure . fromInteger
