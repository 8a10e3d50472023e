-- | The class alone, so that a container can give its instance without loading all of Control.DeepSeq.
module Base.NFData (NFData (..), rwhnf, deepseq, elements) where

class NFData a where
  rnf :: a -> ()

rwhnf :: a -> ()
rwhnf x = x `seq` ()

deepseq :: NFData a => a -> b -> b
deepseq x y = case rnf x of () -> y

elements :: (Foldable t, NFData a) => t a -> ()
elements = foldr deepseq ()
