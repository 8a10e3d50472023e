module Base.Strictly (settled) where

-- | The same structure, once each of its elements is evaluated.
settled :: Foldable t => t a -> t a
settled t = foldr seq t t
