module Data.Traversable
  ( Traversable (traverse, sequenceA, mapM, sequence), for, forM, mapAccumL, mapAccumR, fmapDefault, foldMapDefault
  ) where

import Base.Accumulate

for :: (Traversable t, Applicative f) => t a -> (a -> f b) -> f (t b)
for t f = traverse f t

forM :: (Traversable t, Monad m) => t a -> (a -> m b) -> m (t b)
forM t f = mapM f t

fmapDefault :: Traversable t => (a -> b) -> t a -> t b
fmapDefault f t = traverse (\x () -> f x) t ()

-- | Collects a monoid and builds nothing.
newtype Collecting m a = Collecting m

instance Functor (Collecting m) where
  fmap _ (Collecting m) = Collecting m

instance Monoid m => Applicative (Collecting m) where
  pure _ = Collecting mempty
  Collecting a <*> Collecting b = Collecting (a <> b)

foldMapDefault :: (Traversable t, Monoid m) => (a -> m) -> t a -> m
foldMapDefault f t = case traverse (Collecting . f) t of Collecting m -> m
