module Data.Functor.Constant (Constant (..)) where

import Data.Bifunctor
import Data.Functor.Classes

newtype Constant a b = Constant {getConstant :: a} deriving (Eq, Ord)

instance Read a => Read (Constant a b) where
  readsPrec = readsData (readsUnary "Constant" Constant)

instance Show a => Show (Constant a b) where
  showsPrec precedence (Constant x) = showsUnary "Constant" precedence x

instance Semigroup a => Semigroup (Constant a b) where
  Constant a <> Constant b = Constant (a <> b)

instance Monoid a => Monoid (Constant a b) where
  mempty = Constant mempty

instance Functor (Constant a) where
  fmap _ (Constant x) = Constant x

instance Monoid a => Applicative (Constant a) where
  pure _ = Constant mempty
  Constant a <*> Constant b = Constant (a <> b)

instance Foldable (Constant a) where
  foldr _ end _ = end

instance Traversable (Constant a) where
  traverse _ (Constant x) = pure (Constant x)

instance Bifunctor Constant where
  bimap f _ (Constant x) = Constant (f x)

instance Eq a => Eq1 (Constant a) where
  liftEq _ (Constant a) (Constant b) = a == b

instance Ord a => Ord1 (Constant a) where
  liftCompare _ (Constant a) (Constant b) = compare a b

instance Read a => Read1 (Constant a) where { liftReadsPrec _ _ = readsPrec }
instance Show a => Show1 (Constant a) where { liftShowsPrec _ _ = showsPrec }
