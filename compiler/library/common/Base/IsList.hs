{-# LANGUAGE TypeFamilies #-}

-- | The class alone, so that a container can give its instance without loading GHC.Exts.
module Base.IsList (IsList (..)) where

class IsList l where
  type Item l
  fromList :: [Item l] -> l
  fromListN :: Int -> [Item l] -> l
  toList :: l -> [Item l]
  fromListN _ = fromList
