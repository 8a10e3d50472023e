-- | What makes the strict maps strict.
module Base.Settled (settled) where

-- | The same map, or Maybe, once each value in it is evaluated.
settled :: Foldable t => t a -> t a
settled t = foldr seq t t
