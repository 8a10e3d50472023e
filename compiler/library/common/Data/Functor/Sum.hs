module Data.Functor.Sum (Sum (..)) where

import Data.Functor.Classes

data Sum f g a = InL (f a) | InR (g a)

instance (Functor f, Functor g) => Functor (Sum f g) where
  fmap f (InL m) = InL (fmap f m)
  fmap f (InR m) = InR (fmap f m)

instance (Foldable f, Foldable g) => Foldable (Sum f g) where
  foldMap f (InL t) = foldMap f t
  foldMap f (InR t) = foldMap f t

instance (Traversable f, Traversable g) => Traversable (Sum f g) where
  traverse f (InL t) = InL <$> traverse f t
  traverse f (InR t) = InR <$> traverse f t

instance (Eq1 f, Eq1 g) => Eq1 (Sum f g) where
  liftEq same (InL a) (InL b) = liftEq same a b
  liftEq same (InR a) (InR b) = liftEq same a b
  liftEq _ _ _ = False

instance (Ord1 f, Ord1 g) => Ord1 (Sum f g) where
  liftCompare order (InL a) (InL b) = liftCompare order a b
  liftCompare order (InR a) (InR b) = liftCompare order a b
  liftCompare _ (InL _) _ = LT
  liftCompare _ _ _ = GT

instance (Read1 f, Read1 g) => Read1 (Sum f g) where
  liftReadsPrec one list = readsData $
    readsUnaryWith (liftReadsPrec one list) "InL" InL <> readsUnaryWith (liftReadsPrec one list) "InR" InR

instance (Show1 f, Show1 g) => Show1 (Sum f g) where
  liftShowsPrec one list precedence (InL a) = showsUnaryWith (liftShowsPrec one list) "InL" precedence a
  liftShowsPrec one list precedence (InR a) = showsUnaryWith (liftShowsPrec one list) "InR" precedence a

instance (Eq1 f, Eq1 g, Eq a) => Eq (Sum f g a) where { (==) = eq1 }
instance (Ord1 f, Ord1 g, Ord a) => Ord (Sum f g a) where { compare = compare1 }
instance (Read1 f, Read1 g, Read a) => Read (Sum f g a) where { readsPrec = readsPrec1 }
instance (Show1 f, Show1 g, Show a) => Show (Sum f g a) where { showsPrec = showsPrec1 }
