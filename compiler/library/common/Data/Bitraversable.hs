module Data.Bitraversable
  ( Bitraversable (..), bisequence, bisequenceA, bimapM, bifor, biforM, bimapAccumL, bimapAccumR
  , bimapDefault, bifoldMapDefault
  ) where

import Base.Accumulate (Backward (..))
import Base.Foldable (Forward (..))
import Control.Applicative
import Data.Bifoldable
import Data.Bifunctor
import Data.Functor.Identity
import Data.Semigroup (Arg (..))

class (Bifunctor p, Bifoldable p) => Bitraversable p where
  bitraverse :: Applicative f => (a -> f c) -> (b -> f d) -> p a b -> f (p c d)

instance Bitraversable (,) where { bitraverse f g ~(x, y) = liftA2 (,) (f x) (g y) }
instance Bitraversable ((,,) a) where { bitraverse f g ~(a, x, y) = liftA2 ((,,) a) (f x) (g y) }
instance Bitraversable ((,,,) a b) where { bitraverse f g ~(a, b, x, y) = liftA2 ((,,,) a b) (f x) (g y) }
instance Bitraversable Either where { bitraverse f g = either (fmap Left . f) (fmap Right . g) }
instance Bitraversable Const where { bitraverse f _ (Const x) = fmap Const (f x) }
instance Bitraversable Arg where { bitraverse f g (Arg x y) = liftA2 Arg (f x) (g y) }

bisequence, bisequenceA :: (Bitraversable p, Applicative f) => p (f a) (f b) -> f (p a b)
bisequence = bitraverse id id
bisequenceA = bisequence

bimapM :: (Bitraversable p, Applicative f) => (a -> f c) -> (b -> f d) -> p a b -> f (p c d)
bimapM = bitraverse

bifor, biforM :: (Bitraversable p, Applicative f) => p a b -> (a -> f c) -> (b -> f d) -> f (p c d)
bifor p f g = bitraverse f g p
biforM = bifor

bimapAccumL, bimapAccumR :: Bitraversable p => (s -> a -> (s, c)) -> (s -> b -> (s, d)) -> s -> p a b -> (s, p c d)
bimapAccumL f g start p = case bitraverse (Forward . flip f) (Forward . flip g) p of Forward m -> m start
bimapAccumR f g start p = case bitraverse (Backward . flip f) (Backward . flip g) p of Backward m -> m start

bimapDefault :: Bitraversable p => (a -> c) -> (b -> d) -> p a b -> p c d
bimapDefault f g = runIdentity . bitraverse (Identity . f) (Identity . g)

bifoldMapDefault :: (Bitraversable p, Monoid m) => (a -> m) -> (b -> m) -> p a b -> m
bifoldMapDefault f g = getConst . bitraverse (Const . f) (Const . g)
