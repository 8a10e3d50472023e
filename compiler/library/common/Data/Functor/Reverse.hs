-- | The same functor, folded and traversed in the opposite order.
module Data.Functor.Reverse (Reverse (..)) where

import Control.Applicative
import Control.Applicative.Backwards
import Control.Monad
import Data.Functor.Classes

newtype Reverse m a = Reverse {getReverse :: m a}

instance Functor m => Functor (Reverse m) where
  fmap f (Reverse m) = Reverse (fmap f m)

instance Applicative m => Applicative (Reverse m) where
  pure = Reverse . pure
  Reverse mf <*> Reverse m = Reverse (mf <*> m)

instance Alternative m => Alternative (Reverse m) where
  empty = Reverse empty
  Reverse m <|> Reverse n = Reverse (m <|> n)

instance Monad m => Monad (Reverse m) where
  Reverse m >>= next = Reverse (m >>= getReverse . next)

instance MonadFail m => MonadFail (Reverse m) where
  fail = Reverse . fail

instance MonadPlus m => MonadPlus (Reverse m)

instance Foldable m => Foldable (Reverse m) where
  foldr f end (Reverse m) = foldl (flip f) end m
  foldl f start (Reverse m) = foldr (flip f) start m

instance Traversable m => Traversable (Reverse m) where
  traverse f (Reverse m) = Reverse <$> forwards (traverse (Backwards . f) m)

instance Eq1 m => Eq1 (Reverse m) where
  liftEq same (Reverse m) (Reverse n) = liftEq same m n

instance Ord1 m => Ord1 (Reverse m) where
  liftCompare order (Reverse m) (Reverse n) = liftCompare order m n

instance Read1 m => Read1 (Reverse m) where
  liftReadsPrec one list = readsData (readsUnaryWith (liftReadsPrec one list) "Reverse" Reverse)

instance Show1 m => Show1 (Reverse m) where
  liftShowsPrec one list precedence (Reverse m) = showsUnaryWith (liftShowsPrec one list) "Reverse" precedence m

instance (Eq1 m, Eq a) => Eq (Reverse m a) where { (==) = eq1 }
instance (Ord1 m, Ord a) => Ord (Reverse m a) where { compare = compare1 }
instance (Read1 m, Read a) => Read (Reverse m a) where { readsPrec = readsPrec1 }
instance (Show1 m, Show a) => Show (Reverse m a) where { showsPrec = showsPrec1 }
