{-# LANGUAGE GHC2021, DataKinds, TypeFamilies, UndecidableInstances #-}

module GHC.Generics
  ( Generic (..), Generic1 (..)
  , V1, U1 (..), Par1 (..), Rec1 (..), K1 (..), M1 (..), (:+:) (..), (:*:) (..), (:.:) (..)
  , Rec0, R, D1, C1, S1, D, C, S
  , Datatype (..), Constructor (..), Selector (..), Meta (..)
  , Fixity (..), FixityI (..), Associativity (..), prec
  , SourceUnpackedness (..), SourceStrictness (..), DecidedStrictness (..)
  ) where

import Base.Generic
import Base.Typeable (Proxy (..))
import Data.Kind
import GHC.TypeLits

deriving instance Eq (V1 p)
deriving instance Ord (V1 p)
deriving instance Show (V1 p)
deriving instance Functor V1
deriving instance Foldable V1
deriving instance Traversable V1

deriving instance Eq (U1 p)
deriving instance Ord (U1 p)
deriving instance Show (U1 p)
deriving instance Functor U1
deriving instance Foldable U1
deriving instance Traversable U1

deriving instance Eq p => Eq (Par1 p)
deriving instance Ord p => Ord (Par1 p)
deriving instance Show p => Show (Par1 p)
deriving instance Functor Par1
deriving instance Foldable Par1
deriving instance Traversable Par1

deriving instance Eq (f p) => Eq (Rec1 f p)
deriving instance Ord (f p) => Ord (Rec1 f p)
deriving instance Show (f p) => Show (Rec1 f p)
deriving instance Functor f => Functor (Rec1 f)
deriving instance Foldable f => Foldable (Rec1 f)
deriving instance Traversable f => Traversable (Rec1 f)

deriving instance Eq c => Eq (K1 i c p)
deriving instance Ord c => Ord (K1 i c p)
deriving instance Show c => Show (K1 i c p)
deriving instance Functor (K1 i c)
deriving instance Foldable (K1 i c)
deriving instance Traversable (K1 i c)

deriving instance Eq (f p) => Eq (M1 i c f p)
deriving instance Ord (f p) => Ord (M1 i c f p)
deriving instance Show (f p) => Show (M1 i c f p)
deriving instance Functor f => Functor (M1 i c f)
deriving instance Foldable f => Foldable (M1 i c f)
deriving instance Traversable f => Traversable (M1 i c f)

deriving instance (Eq (f p), Eq (g p)) => Eq ((f :+: g) p)
deriving instance (Ord (f p), Ord (g p)) => Ord ((f :+: g) p)
deriving instance (Show (f p), Show (g p)) => Show ((f :+: g) p)
deriving instance (Functor f, Functor g) => Functor (f :+: g)
deriving instance (Foldable f, Foldable g) => Foldable (f :+: g)
deriving instance (Traversable f, Traversable g) => Traversable (f :+: g)

deriving instance (Eq (f p), Eq (g p)) => Eq ((f :*: g) p)
deriving instance (Ord (f p), Ord (g p)) => Ord ((f :*: g) p)
deriving instance (Show (f p), Show (g p)) => Show ((f :*: g) p)
deriving instance (Functor f, Functor g) => Functor (f :*: g)
deriving instance (Foldable f, Foldable g) => Foldable (f :*: g)
deriving instance (Traversable f, Traversable g) => Traversable (f :*: g)

deriving instance Eq (f (g p)) => Eq ((f :.: g) p)
deriving instance Ord (f (g p)) => Ord ((f :.: g) p)
deriving instance Show (f (g p)) => Show ((f :.: g) p)
deriving instance (Functor f, Functor g) => Functor (f :.: g)
deriving instance (Foldable f, Foldable g) => Foldable (f :.: g)
deriving instance (Traversable f, Traversable g) => Traversable (f :.: g)

data R
data D
data C
data S

type Rec0 = K1 R
type D1 = M1 D
type C1 = M1 C
type S1 = M1 S

data Meta
  = MetaData Symbol Symbol Symbol Bool
  | MetaCons Symbol FixityI Bool
  | MetaSel (Maybe Symbol) SourceUnpackedness SourceStrictness DecidedStrictness

data Fixity = Prefix | Infix Associativity Int deriving (Eq, Ord, Show)
data FixityI = PrefixI | InfixI Associativity Nat
data Associativity = LeftAssociative | RightAssociative | NotAssociative deriving (Eq, Ord, Show, Enum, Bounded)
data SourceUnpackedness = NoSourceUnpackedness | SourceNoUnpack | SourceUnpack deriving (Eq, Ord, Show, Enum, Bounded)
data SourceStrictness = NoSourceStrictness | SourceLazy | SourceStrict deriving (Eq, Ord, Show, Enum, Bounded)
data DecidedStrictness = DecidedLazy | DecidedStrict | DecidedUnpack deriving (Eq, Ord, Show, Enum, Bounded)

prec :: Fixity -> Int
prec Prefix = 10
prec (Infix _ precedence) = precedence

class Datatype (d :: k) where
  datatypeName, moduleName, packageName :: t d (f :: Type -> Type) (a :: Type) -> String
  isNewtype :: t d (f :: Type -> Type) (a :: Type) -> Bool

class Constructor (c :: k) where
  conName :: t c (f :: Type -> Type) (a :: Type) -> String
  conFixity :: t c (f :: Type -> Type) (a :: Type) -> Fixity
  conIsRecord :: t c (f :: Type -> Type) (a :: Type) -> Bool

class Selector (s :: k) where
  selName :: t s (f :: Type -> Type) (a :: Type) -> String
  selSourceUnpackedness :: t s (f :: Type -> Type) (a :: Type) -> SourceUnpackedness
  selSourceStrictness :: t s (f :: Type -> Type) (a :: Type) -> SourceStrictness
  selDecidedStrictness :: t s (f :: Type -> Type) (a :: Type) -> DecidedStrictness

instance (KnownSymbol n, KnownSymbol m, KnownSymbol p, Demoted w Bool) => Datatype ('MetaData n m p w) where
  datatypeName _ = symbolVal (Proxy @n)
  moduleName _ = symbolVal (Proxy @m)
  packageName _ = symbolVal (Proxy @p)
  isNewtype _ = demoted (Proxy @w)

instance (KnownSymbol n, Demoted f Fixity, Demoted r Bool) => Constructor ('MetaCons n f r) where
  conName _ = symbolVal (Proxy @n)
  conFixity _ = demoted (Proxy @f)
  conIsRecord _ = demoted (Proxy @r)

instance (Demoted n String, Demoted u SourceUnpackedness, Demoted s SourceStrictness, Demoted d DecidedStrictness) =>
  Selector ('MetaSel n u s d) where
  selName _ = demoted (Proxy @n)
  selSourceUnpackedness _ = demoted (Proxy @u)
  selSourceStrictness _ = demoted (Proxy @s)
  selDecidedStrictness _ = demoted (Proxy @d)

-- | The value that a promoted constructor stands for.
class Demoted t a where
  demoted :: Proxy t -> a

instance Demoted 'Nothing String where demoted _ = ""
instance KnownSymbol n => Demoted ('Just n) String where demoted _ = symbolVal (Proxy @n)
instance Demoted 'PrefixI Fixity where demoted _ = Prefix
instance (Demoted a Associativity, KnownNat n) => Demoted ('InfixI a n) Fixity where
  demoted _ = Infix (demoted (Proxy @a)) (fromInteger (natVal (Proxy @n)))
instance Demoted 'False Bool where demoted _ = False
instance Demoted 'True Bool where demoted _ = True
instance Demoted 'LeftAssociative Associativity where demoted _ = LeftAssociative
instance Demoted 'RightAssociative Associativity where demoted _ = RightAssociative
instance Demoted 'NotAssociative Associativity where demoted _ = NotAssociative
instance Demoted 'NoSourceUnpackedness SourceUnpackedness where demoted _ = NoSourceUnpackedness
instance Demoted 'NoSourceStrictness SourceStrictness where demoted _ = NoSourceStrictness
instance Demoted 'SourceStrict SourceStrictness where demoted _ = SourceStrict
instance Demoted 'DecidedLazy DecidedStrictness where demoted _ = DecidedLazy
instance Demoted 'DecidedStrict DecidedStrictness where demoted _ = DecidedStrict

deriving instance Generic Bool
deriving instance Generic Ordering
deriving instance Generic ()
deriving instance Generic [a]
deriving instance Generic (Maybe a)
deriving instance Generic (Either a b)
deriving instance Generic (a, b)
deriving instance Generic (a, b, c)
deriving instance Generic (a, b, c, d)
deriving instance Generic (a, b, c, d, e)
deriving instance Generic1 []
deriving instance Generic1 Maybe
deriving instance Generic1 (Either a)
deriving instance Generic1 ((,) a)
