{-# LANGUAGE PolyKinds, StandaloneDeriving #-}

module Data.Proxy (Proxy (..), asProxyTypeOf) where

import Base.Ix (Ix (..))
import Base.Monad
import Base.MonadKin
import Base.Typeable

asProxyTypeOf :: a -> proxy a -> a
asProxyTypeOf x _ = x

deriving instance Show (Proxy a)
deriving instance Read (Proxy a)
deriving instance Bounded (Proxy a)

instance Eq (Proxy a) where
  _ == _ = True

instance Ord (Proxy a) where
  compare _ _ = EQ

instance Functor Proxy where
  fmap _ _ = Proxy

instance Applicative Proxy where { pure _ = Proxy; _ <*> _ = Proxy }
instance Alternative Proxy where { empty = Proxy; _ <|> _ = Proxy }
instance Monad Proxy where { _ >>= _ = Proxy }
instance MonadPlus Proxy
instance MonadZip Proxy where { mzipWith _ _ _ = Proxy }
instance Foldable Proxy where { foldr _ end _ = end }
instance Traversable Proxy where { traverse _ _ = pure Proxy }
instance Semigroup (Proxy a) where { _ <> _ = Proxy }
instance Monoid (Proxy a) where { mempty = Proxy }
instance Ix (Proxy a) where { range _ = [Proxy]; index _ _ = 0; inRange _ _ = True }

deriving instance Enum (Proxy a)
