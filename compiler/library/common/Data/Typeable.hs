{-# LANGUAGE PolyKinds, ScopedTypeVariables, TypeOperators #-}

module Data.Typeable
  ( Typeable, TypeRep, TyCon, Proxy (..), typeOf, typeRep, cast, gcast, eqT, (:~:) (..), showsTypeRep
  , typeRepTyCon, typeRepArgs, splitTyConApp, tyConName, mkFunTy, funResultTy
  ) where

import Base.Types (unsafeCoerce)
import Base.Typeable
import Data.Proxy
import Data.Type.Equality

newtype TyCon = TyCon String deriving (Eq, Ord)

instance Show TyCon where
  show = tyConName

tyConName :: TyCon -> String
tyConName (TyCon name) = show (TypeRep name [])

typeRep :: Typeable a => proxy a -> TypeRep
typeRep proxy = typeRepOf (asProxy proxy)

asProxy :: proxy a -> Proxy a
asProxy _ = Proxy

gcast :: (Typeable a, Typeable b) => c a -> Maybe (c b)
gcast x = ifAlike x (unsafeCoerce x)

eqT :: forall a b. (Typeable a, Typeable b) => Maybe (a :~: b)
eqT = gcast (Refl :: a :~: a)

ifAlike :: (Typeable a, Typeable b) => c a -> c b -> Maybe (c b)
ifAlike x y = if typeRep x == typeRep y then Just y else Nothing

showsTypeRep :: TypeRep -> ShowS
showsTypeRep = shows

splitTyConApp :: TypeRep -> (TyCon, [TypeRep])
splitTyConApp (TypeRep name arguments) = (TyCon name, arguments)

typeRepTyCon :: TypeRep -> TyCon
typeRepTyCon = fst . splitTyConApp

typeRepArgs :: TypeRep -> [TypeRep]
typeRepArgs = snd . splitTyConApp

mkFunTy :: TypeRep -> TypeRep -> TypeRep
mkFunTy from to = TypeRep "->" [from, to]

funResultTy :: TypeRep -> TypeRep -> Maybe TypeRep
funResultTy (TypeRep "->" [from, to]) argument | from == argument = Just to
funResultTy _ _ = Nothing
