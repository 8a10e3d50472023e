{-# LANGUAGE TypeFamilies #-}

-- | The type of sets, and its instances.
module Base.Set (Set (..)) where

import Base.Balanced
import qualified Base.IsList as Exts
import Base.Lifted
import qualified Base.Map as Map
import Base.Monoid (Semigroup (..), stimesIdempotentMonoid)
import Base.NFData
import Base.Read

newtype Set a = Set (Map a ())

instance Eq a => Eq (Set a) where
  Set one == Set other = size one == size other && Map.keys one == Map.keys other

instance Ord a => Ord (Set a) where
  compare (Set one) (Set other) = compare (Map.keys one) (Map.keys other)

instance Show a => Show (Set a) where
  showsPrec precedence (Set m) = showParen (precedence > 10) (showString "fromList " . shows (Map.keys m))

instance Eq1 Set where
  liftEq same (Set one) (Set other) = size one == size other && liftEq same (Map.keys one) (Map.keys other)

instance Ord1 Set where
  liftCompare order (Set one) (Set other) = liftCompare order (Map.keys one) (Map.keys other)

instance Show1 Set where
  liftShowsPrec _ list precedence (Set m) = showsUnaryWith (const list) "fromList" precedence (Map.keys m)

instance (Ord a, Read a) => Read (Set a) where
  readsPrec precedence = readApplied precedence "fromList" (Set . Map.unions . map (`leaf` ()))

instance Ord a => Semigroup (Set a) where
  Set one <> Set other = Set (Map.union one other)
  stimes = stimesIdempotentMonoid

instance Ord a => Monoid (Set a) where
  mempty = Set Tip

instance NFData a => NFData (Set a) where
  rnf = elements

instance Foldable Set where
  foldr f end (Set m) = Map.foldrWithKey (\x _ rest -> f x rest) end m
  foldl f start (Set m) = Map.foldlWithKey (\acc x _ -> f acc x) start m
  length (Set m) = size m
  minimum (Set m) = maybe (error "Set.findMin: empty set has no minimal element") fst (Map.lookupMin m)
  maximum (Set m) = maybe (error "Set.findMax: empty set has no maximal element") fst (Map.lookupMax m)

instance Ord a => Exts.IsList (Set a) where
  type Item (Set a) = a
  fromList = Set . Exts.fromList . map (\x -> (x, ()))
  toList = foldr (:) []
