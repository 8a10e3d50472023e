{-# LANGUAGE GHC2021, TypeFamilies #-}

-- | The classes and types of GHC.Generics alone, so that a generic default need not load their instances.
module Base.Generic where

import Data.Kind

infixr 5 :+:
infixr 6 :*:
infixr 7 :.:

class Generic a where
  type Rep a :: Type -> Type
  from :: a -> Rep a x
  to :: Rep a x -> a

class Generic1 (f :: Type -> Type) where
  type Rep1 f :: Type -> Type
  from1 :: f a -> Rep1 f a
  to1 :: Rep1 f a -> f a

data V1 (p :: Type)
data U1 (p :: Type) = U1
newtype Par1 p = Par1 {unPar1 :: p}
newtype Rec1 f (p :: Type) = Rec1 {unRec1 :: f p}
newtype K1 (i :: Type) c (p :: Type) = K1 {unK1 :: c}
newtype M1 (i :: Type) c f (p :: Type) = M1 {unM1 :: f p}
data (f :+: g) (p :: Type) = L1 (f p) | R1 (g p)
data (f :*: g) (p :: Type) = f p :*: g p
newtype (f :.: g) (p :: Type) = Comp1 {unComp1 :: f (g p :: Type)}
