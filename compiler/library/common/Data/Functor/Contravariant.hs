module Data.Functor.Contravariant where

import qualified Control.Category as Category
import Data.Function (on)
import Data.Functor.Const
import Data.Proxy

infixl 4 >$, $<, >$<, >$$<

class Contravariant f where
  contramap :: (a -> b) -> f b -> f a
  (>$) :: b -> f b -> f a
  (>$) = contramap . const

($<) :: Contravariant f => f b -> b -> f a
($<) = flip (>$)

(>$<) :: Contravariant f => (a -> b) -> f b -> f a
(>$<) = contramap

(>$$<) :: Contravariant f => f b -> (a -> b) -> f a
(>$$<) = flip contramap

phantom :: (Functor f, Contravariant f) => f a -> f b
phantom m = () >$ (() <$ m)

newtype Predicate a = Predicate {getPredicate :: a -> Bool}

newtype Comparison a = Comparison {getComparison :: a -> a -> Ordering}

newtype Equivalence a = Equivalence {getEquivalence :: a -> a -> Bool}

newtype Op a b = Op {getOp :: b -> a}

defaultComparison :: Ord a => Comparison a
defaultComparison = Comparison compare

defaultEquivalence :: Eq a => Equivalence a
defaultEquivalence = Equivalence (==)

comparisonEquivalence :: Comparison a -> Equivalence a
comparisonEquivalence (Comparison order) = Equivalence (\x y -> order x y == EQ)

instance Contravariant Predicate where { contramap f (Predicate test) = Predicate (test . f) }
instance Contravariant Comparison where { contramap f (Comparison order) = Comparison (order `on` f) }
instance Contravariant Equivalence where { contramap f (Equivalence same) = Equivalence (same `on` f) }
instance Contravariant (Op a) where { contramap f (Op g) = Op (g . f) }
instance Contravariant (Const a) where { contramap _ (Const x) = Const x }
instance Contravariant Proxy where { contramap _ _ = Proxy }

instance Semigroup (Predicate a) where { Predicate f <> Predicate g = Predicate (\x -> f x && g x) }
instance Semigroup (Comparison a) where { Comparison f <> Comparison g = Comparison (f <> g) }
instance Semigroup (Equivalence a) where { Equivalence f <> Equivalence g = Equivalence (\x y -> f x y && g x y) }
instance Semigroup a => Semigroup (Op a b) where { Op f <> Op g = Op (f <> g) }

instance Monoid (Predicate a) where { mempty = Predicate (const True) }
instance Monoid (Comparison a) where { mempty = Comparison mempty }
instance Monoid (Equivalence a) where { mempty = Equivalence (\_ _ -> True) }
instance Monoid a => Monoid (Op a b) where { mempty = Op mempty }

instance Category.Category Op where
  id = Op id
  Op f . Op g = Op (g . f)
