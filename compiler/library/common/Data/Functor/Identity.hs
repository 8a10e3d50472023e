{-# LANGUAGE GeneralizedNewtypeDeriving #-}

module Data.Functor.Identity (Identity (..)) where

import Base.Ix (Ix)
import Base.Read (readApplied)
import Data.Bits

newtype Identity a = Identity {runIdentity :: a}
  deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Fractional, Floating, RealFrac, RealFloat, Ix, Bits, FiniteBits)

instance Show a => Show (Identity a) where
  showsPrec precedence (Identity x) = showParen (precedence > 10) (showString "Identity " . showsPrec 11 x)

instance Read a => Read (Identity a) where
  readsPrec precedence = readApplied precedence "Identity" Identity

instance Semigroup a => Semigroup (Identity a) where
  Identity a <> Identity b = Identity (a <> b)

instance Monoid a => Monoid (Identity a) where
  mempty = Identity mempty

instance Functor Identity where
  fmap f (Identity x) = Identity (f x)

instance Applicative Identity where
  pure = Identity
  Identity f <*> Identity x = Identity (f x)

instance Monad Identity where
  Identity x >>= next = next x

instance Foldable Identity where
  foldr f end (Identity x) = f x end

instance Traversable Identity where
  traverse f (Identity x) = fmap Identity (f x)
