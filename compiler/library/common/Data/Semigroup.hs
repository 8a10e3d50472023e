module Data.Semigroup
  ( Semigroup (..), stimesMonoid, stimesIdempotent, stimesIdempotentMonoid, mtimesDefault, diff, cycle1
  , Min (..), Max (..), First (..), Last (..), WrappedMonoid (..), Arg (..), ArgMin, ArgMax
  , Dual (..), Endo (..), All (..), Any (..), Sum (..), Product (..)
  ) where

import Base.Monoid
import Data.Monoid hiding (First (..), Last (..))

mtimesDefault :: (Integral b, Monoid a) => b -> a -> a
mtimesDefault n x = if n == 0 then mempty else stimes n x

diff :: Semigroup m => m -> Endo m
diff x = Endo (x <>)

cycle1 :: Semigroup m => m -> m
cycle1 x = let again = x <> again in again

newtype Min a = Min {getMin :: a} deriving (Eq, Ord, Bounded, Read, Show)

instance Ord a => Semigroup (Min a) where
  Min a <> Min b = Min (min a b)

instance (Ord a, Bounded a) => Monoid (Min a) where
  mempty = maxBound

newtype Max a = Max {getMax :: a} deriving (Eq, Ord, Bounded, Read, Show)

instance Ord a => Semigroup (Max a) where
  Max a <> Max b = Max (max a b)

instance (Ord a, Bounded a) => Monoid (Max a) where
  mempty = minBound

newtype First a = First {getFirst :: a} deriving (Eq, Ord, Bounded, Read, Show)

instance Semigroup (First a) where
  a <> _ = a

newtype Last a = Last {getLast :: a} deriving (Eq, Ord, Bounded, Read, Show)

instance Semigroup (Last a) where
  _ <> b = b

newtype WrappedMonoid m = WrapMonoid {unwrapMonoid :: m} deriving (Eq, Ord, Bounded, Read, Show)

instance Monoid m => Semigroup (WrappedMonoid m) where
  WrapMonoid a <> WrapMonoid b = WrapMonoid (mappend a b)

instance Monoid m => Monoid (WrappedMonoid m) where
  mempty = WrapMonoid mempty

-- | Compared by its first field alone. Of equals, both `min` and `max` give the first.
data Arg a b = Arg a b deriving (Read, Show)

type ArgMin a b = Min (Arg a b)

type ArgMax a b = Max (Arg a b)

instance Eq a => Eq (Arg a b) where
  Arg a _ == Arg b _ = a == b

instance Ord a => Ord (Arg a b) where
  compare (Arg a _) (Arg b _) = compare a b
  max x y = if x >= y then x else y

instance Functor (Arg a) where
  fmap f (Arg key x) = Arg key (f x)

instance Functor Min where
  fmap f (Min x) = Min (f x)

instance Functor Max where
  fmap f (Max x) = Max (f x)

instance Functor First where
  fmap f (First x) = First (f x)

instance Functor Last where
  fmap f (Last x) = Last (f x)

instance Num a => Num (Min a) where
  Min a + Min b = Min (a + b)
  Min a - Min b = Min (a - b)
  Min a * Min b = Min (a * b)
  negate = fmap negate
  abs = fmap abs
  signum = fmap signum
  fromInteger n = Min (fromInteger n)

instance Num a => Num (Max a) where
  Max a + Max b = Max (a + b)
  Max a - Max b = Max (a - b)
  Max a * Max b = Max (a * b)
  negate = fmap negate
  abs = fmap abs
  signum = fmap signum
  fromInteger n = Max (fromInteger n)
