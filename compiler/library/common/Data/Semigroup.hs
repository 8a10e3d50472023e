{-# LANGUAGE GeneralizedNewtypeDeriving #-}

module Data.Semigroup
  ( Semigroup (..), stimesMonoid, stimesIdempotent, stimesIdempotentMonoid, mtimesDefault, diff, cycle1
  , Min (..), Max (..), First (..), Last (..), WrappedMonoid (..), Arg (..), ArgMin, ArgMax, Option (..), option
  , Dual (..), Endo (..), All (..), Any (..), Sum (..), Product (..)
  ) where

import Base.Monad (Alternative (..), MonadPlus)
import Base.MonadKin
import Base.Monoid
import Data.Bifunctor
import Data.Monoid hiding (First (..), Last (..))

mtimesDefault :: (Integral b, Monoid a) => b -> a -> a
mtimesDefault n x = if n == 0 then mempty else stimes n x

diff :: Semigroup m => m -> Endo m
diff x = Endo (x <>)

cycle1 :: Semigroup m => m -> m
cycle1 x = let again = x <> again in again

newtype Min a = Min {getMin :: a} deriving (Eq, Ord, Bounded, Enum, Num, Read, Show)

instance Ord a => Semigroup (Min a) where
  Min a <> Min b = Min (min a b)

instance (Ord a, Bounded a) => Monoid (Min a) where
  mempty = maxBound

newtype Max a = Max {getMax :: a} deriving (Eq, Ord, Bounded, Enum, Num, Read, Show)

instance Ord a => Semigroup (Max a) where
  Max a <> Max b = Max (max a b)

instance (Ord a, Bounded a) => Monoid (Max a) where
  mempty = minBound

newtype First a = First {getFirst :: a} deriving (Eq, Ord, Bounded, Enum, Read, Show)

instance Semigroup (First a) where
  a <> _ = a

newtype Last a = Last {getLast :: a} deriving (Eq, Ord, Bounded, Enum, Read, Show)

instance Semigroup (Last a) where
  _ <> b = b

newtype WrappedMonoid m = WrapMonoid {unwrapMonoid :: m} deriving (Eq, Ord, Bounded, Enum, Read, Show)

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

instance Foldable (Arg a) where
  foldr f end (Arg _ x) = f x end

instance Traversable (Arg a) where
  traverse f (Arg key x) = Arg key <$> f x

instance Bifunctor Arg where
  bimap f g (Arg key x) = Arg (f key) (g x)

instance Functor Min where { fmap f (Min x) = Min (f x) }
instance Applicative Min where { pure = Min; Min f <*> Min x = Min (f x) }
instance Monad Min where { Min x >>= next = next x }
instance MonadFix Min where { mfix f = let m = f (getMin m) in m }
instance Foldable Min where { foldr f end (Min x) = f x end }
instance Traversable Min where { traverse f (Min x) = Min <$> f x }

instance Functor Max where { fmap f (Max x) = Max (f x) }
instance Applicative Max where { pure = Max; Max f <*> Max x = Max (f x) }
instance Monad Max where { Max x >>= next = next x }
instance MonadFix Max where { mfix f = let m = f (getMax m) in m }
instance Foldable Max where { foldr f end (Max x) = f x end }
instance Traversable Max where { traverse f (Max x) = Max <$> f x }

instance Functor First where { fmap f (First x) = First (f x) }
instance Applicative First where { pure = First; First f <*> First x = First (f x) }
instance Monad First where { First x >>= next = next x }
instance MonadFix First where { mfix f = let m = f (getFirst m) in m }
instance Foldable First where { foldr f end (First x) = f x end }
instance Traversable First where { traverse f (First x) = First <$> f x }

instance Functor Last where { fmap f (Last x) = Last (f x) }
instance Applicative Last where { pure = Last; Last f <*> Last x = Last (f x) }
instance Monad Last where { Last x >>= next = next x }
instance MonadFix Last where { mfix f = let m = f (getLast m) in m }
instance Foldable Last where { foldr f end (Last x) = f x end }
instance Traversable Last where { traverse f (Last x) = Last <$> f x }

newtype Option a = Option {getOption :: Maybe a} deriving (Eq, Ord, Read, Show, Semigroup, Monoid)

option :: b -> (a -> b) -> Option a -> b
option absent present = maybe absent present . getOption

instance Functor Option where { fmap f (Option m) = Option (fmap f m) }
instance Applicative Option where { pure = Option . Just; Option mf <*> Option m = Option (mf <*> m) }
instance Alternative Option where { empty = Option Nothing; Option m <|> Option n = Option (m <|> n) }
instance Monad Option where { Option m >>= next = Option (m >>= getOption . next) }
instance MonadPlus Option
instance Foldable Option where { foldr f end (Option m) = foldr f end m }
instance Traversable Option where { traverse f (Option m) = Option <$> traverse f m }
