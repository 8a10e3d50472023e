-- | Traversals that carry a value along.
module Base.Accumulate (Backward (..), mapAccumL, mapAccumR) where

import Base.Foldable (Traversable (accumulateLeft))

newtype Backward s a = Backward (s -> (s, a))

instance Functor (Backward s) where
  fmap f (Backward m) = Backward (\s -> let (s', x) = m s in (s', f x))

instance Applicative (Backward s) where
  pure x = Backward (\s -> (s, x))
  Backward mf <*> Backward m = Backward (\s -> let { (s', x) = m s; (s'', f) = mf s' } in (s'', f x))

mapAccumL, mapAccumR :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumL = accumulateLeft
mapAccumR f start t = case traverse (\x -> Backward (`f` x)) t of Backward m -> m start
