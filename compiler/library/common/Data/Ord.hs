{-# LANGUAGE GeneralizedNewtypeDeriving #-}

module Data.Ord (Ord (..), Ordering (..), comparing, Down (..)) where

import Base.Ix (Ix)
import Base.MonadKin
import Base.Read (readApplied)
import Data.Bits

comparing :: Ord b => (a -> b) -> a -> a -> Ordering
comparing key x y = compare (key x) (key y)

newtype Down a = Down {getDown :: a}
  deriving (Eq, Num, Real, Fractional, Floating, RealFrac, RealFloat, Ix, Bits, FiniteBits)

instance Ord a => Ord (Down a) where
  compare (Down a) (Down b) = compare b a

instance Show a => Show (Down a) where
  showsPrec precedence (Down x) = showParen (precedence > 10) (showString "Down " . showsPrec 11 x)

instance Read a => Read (Down a) where
  readsPrec precedence = readApplied precedence "Down" Down

instance Bounded a => Bounded (Down a) where
  minBound = Down maxBound
  maxBound = Down minBound

instance Semigroup a => Semigroup (Down a) where
  Down a <> Down b = Down (a <> b)

instance Monoid a => Monoid (Down a) where
  mempty = Down mempty

instance Functor Down where
  fmap f (Down x) = Down (f x)

instance Applicative Down where
  pure = Down
  Down f <*> Down x = Down (f x)

instance Monad Down where
  Down x >>= next = next x

instance Foldable Down where
  foldr f end (Down x) = f x end

instance Traversable Down where
  traverse f (Down x) = fmap Down (f x)

instance MonadFix Down where { mfix f = let m = f (getDown m) in m }
instance MonadZip Down where { mzipWith f m n = f <$> m <*> n }
