{-# LANGUAGE StandaloneDeriving #-}

module Data.Proxy (Proxy (..), asProxyTypeOf) where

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
