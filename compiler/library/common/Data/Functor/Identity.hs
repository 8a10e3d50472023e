module Data.Functor.Identity (Identity (..)) where

import Base.Read (readApplied)

newtype Identity a = Identity {runIdentity :: a} deriving (Eq, Ord, Bounded)

instance Show a => Show (Identity a) where
  showsPrec precedence (Identity x) = showParen (precedence > 10) (showString "Identity " . showsPrec 11 x)

instance Read a => Read (Identity a) where
  readsPrec precedence = readApplied precedence "Identity" Identity

instance Num a => Num (Identity a) where
  Identity a + Identity b = Identity (a + b)
  Identity a - Identity b = Identity (a - b)
  Identity a * Identity b = Identity (a * b)
  negate = fmap negate
  abs = fmap abs
  signum = fmap signum
  fromInteger n = Identity (fromInteger n)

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
