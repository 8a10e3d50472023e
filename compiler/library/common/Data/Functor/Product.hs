module Data.Functor.Product (Product (..)) where

import Base.Monad
import Control.Monad.Fix
import Data.Functor.Classes

data Product f g a = Pair (f a) (g a)

left :: Product f g a -> f a
left (Pair m _) = m

right :: Product f g a -> g a
right (Pair _ n) = n

instance (Functor f, Functor g) => Functor (Product f g) where
  fmap f (Pair m n) = Pair (fmap f m) (fmap f n)

instance (Applicative f, Applicative g) => Applicative (Product f g) where
  pure x = Pair (pure x) (pure x)
  Pair mf nf <*> Pair m n = Pair (mf <*> m) (nf <*> n)

instance (Alternative f, Alternative g) => Alternative (Product f g) where
  empty = Pair empty empty
  Pair m n <|> Pair m' n' = Pair (m <|> m') (n <|> n')

instance (Monad f, Monad g) => Monad (Product f g) where
  Pair m n >>= next = Pair (m >>= left . next) (n >>= right . next)

instance (MonadPlus f, MonadPlus g) => MonadPlus (Product f g)

instance (MonadFix f, MonadFix g) => MonadFix (Product f g) where
  mfix f = Pair (mfix (left . f)) (mfix (right . f))

instance (Foldable f, Foldable g) => Foldable (Product f g) where
  foldMap f (Pair m n) = foldMap f m <> foldMap f n

instance (Traversable f, Traversable g) => Traversable (Product f g) where
  traverse f (Pair m n) = liftA2 Pair (traverse f m) (traverse f n)

instance (Eq1 f, Eq1 g) => Eq1 (Product f g) where
  liftEq same (Pair m n) (Pair m' n') = liftEq same m m' && liftEq same n n'

instance (Ord1 f, Ord1 g) => Ord1 (Product f g) where
  liftCompare order (Pair m n) (Pair m' n') = liftCompare order m m' <> liftCompare order n n'

instance (Read1 f, Read1 g) => Read1 (Product f g) where
  liftReadsPrec one list = readsData (readsBinaryWith (liftReadsPrec one list) (liftReadsPrec one list) "Pair" Pair)

instance (Show1 f, Show1 g) => Show1 (Product f g) where
  liftShowsPrec one list precedence (Pair m n) =
    showsBinaryWith (liftShowsPrec one list) (liftShowsPrec one list) "Pair" precedence m n

instance (Eq1 f, Eq1 g, Eq a) => Eq (Product f g a) where { (==) = eq1 }
instance (Ord1 f, Ord1 g, Ord a) => Ord (Product f g a) where { compare = compare1 }
instance (Read1 f, Read1 g, Read a) => Read (Product f g a) where { readsPrec = readsPrec1 }
instance (Show1 f, Show1 g, Show a) => Show (Product f g a) where { showsPrec = showsPrec1 }
