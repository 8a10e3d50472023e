-- | The same functor, with its effects in the opposite order.
module Control.Applicative.Backwards (Backwards (..)) where

import Control.Applicative
import Data.Functor.Classes

newtype Backwards m a = Backwards {forwards :: m a}

instance Functor m => Functor (Backwards m) where
  fmap f (Backwards m) = Backwards (fmap f m)

instance Applicative m => Applicative (Backwards m) where
  pure = Backwards . pure
  Backwards mf <*> Backwards m = Backwards (m <**> mf)

instance Alternative m => Alternative (Backwards m) where
  empty = Backwards empty
  Backwards m <|> Backwards n = Backwards (m <|> n)

instance Foldable m => Foldable (Backwards m) where
  foldMap f (Backwards m) = foldMap f m

instance Traversable m => Traversable (Backwards m) where
  traverse f (Backwards m) = Backwards <$> traverse f m

instance Eq1 m => Eq1 (Backwards m) where
  liftEq same (Backwards m) (Backwards n) = liftEq same m n

instance Ord1 m => Ord1 (Backwards m) where
  liftCompare order (Backwards m) (Backwards n) = liftCompare order m n

instance Read1 m => Read1 (Backwards m) where
  liftReadsPrec one list = readsData (readsUnaryWith (liftReadsPrec one list) "Backwards" Backwards)

instance Show1 m => Show1 (Backwards m) where
  liftShowsPrec one list precedence (Backwards m) = showsUnaryWith (liftShowsPrec one list) "Backwards" precedence m

instance (Eq1 m, Eq a) => Eq (Backwards m a) where { (==) = eq1 }
instance (Ord1 m, Ord a) => Ord (Backwards m a) where { compare = compare1 }
instance (Read1 m, Read a) => Read (Backwards m a) where { readsPrec = readsPrec1 }
instance (Show1 m, Show a) => Show (Backwards m a) where { showsPrec = showsPrec1 }
