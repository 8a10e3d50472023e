{-# LANGUAGE PolyKinds #-}

module Data.Functor.Compose (Compose (..)) where

import Base.Monad
import Base.Nested
import Data.Functor.Classes

infixr 9 `Compose`

newtype Compose f g a = Compose {getCompose :: f (g a)}

instance (Functor f, Functor g) => Functor (Compose f g) where
  fmap f (Compose m) = Compose (fmap (fmap f) m)

instance (Applicative f, Applicative g) => Applicative (Compose f g) where
  pure = Compose . pure . pure
  Compose mf <*> Compose m = Compose (liftA2 (<*>) mf m)

instance (Alternative f, Applicative g) => Alternative (Compose f g) where
  empty = Compose empty
  Compose m <|> Compose n = Compose (m <|> n)

instance (Foldable f, Foldable g) => Foldable (Compose f g) where
  foldMap f (Compose t) = foldMap (foldMap f) t

instance (Traversable f, Traversable g) => Traversable (Compose f g) where
  traverse f (Compose t) = Compose <$> traverse (traverse f) t

instance (Eq1 f, Eq1 g) => Eq1 (Compose f g) where
  liftEq same (Compose m) (Compose n) = liftEq (liftEq same) m n

instance (Ord1 f, Ord1 g) => Ord1 (Compose f g) where
  liftCompare order (Compose m) (Compose n) = liftCompare (liftCompare order) m n

instance (Read1 f, Read1 g) => Read1 (Compose f g) where
  liftReadsPrec one list = readsData (readsUnaryWith (readsNested one list) "Compose" Compose)

instance (Show1 f, Show1 g) => Show1 (Compose f g) where
  liftShowsPrec one list precedence (Compose m) = showsUnaryWith (showsNested one list) "Compose" precedence m

instance (Eq1 f, Eq1 g, Eq a) => Eq (Compose f g a) where { (==) = eq1 }
instance (Ord1 f, Ord1 g, Ord a) => Ord (Compose f g a) where { compare = compare1 }
instance (Read1 f, Read1 g, Read a) => Read (Compose f g a) where { readsPrec = readsPrec1 }
instance (Show1 f, Show1 g, Show a) => Show (Compose f g a) where { showsPrec = showsPrec1 }
