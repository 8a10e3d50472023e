{-# LANGUAGE GeneralizedNewtypeDeriving, PolyKinds #-}

module Data.Functor.Const (Const (..)) where

import Base.Ix (Ix)
import Base.Read (readApplied)
import Data.Bits

newtype Const a b = Const {getConst :: a}
  deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Fractional, Floating, RealFrac, RealFloat, Ix, Bits, FiniteBits)

instance Show a => Show (Const a b) where
  showsPrec precedence (Const x) = showParen (precedence > 10) (showString "Const " . showsPrec 11 x)

instance Read a => Read (Const a b) where
  readsPrec precedence = readApplied precedence "Const" Const

instance Semigroup a => Semigroup (Const a b) where
  Const a <> Const b = Const (a <> b)

instance Monoid a => Monoid (Const a b) where
  mempty = Const mempty

instance Functor (Const a) where
  fmap _ (Const x) = Const x

instance Monoid a => Applicative (Const a) where
  pure _ = Const mempty
  Const a <*> Const b = Const (a <> b)

instance Foldable (Const a) where
  foldr _ end _ = end

instance Traversable (Const a) where
  traverse _ (Const x) = pure (Const x)
