{-# LANGUAGE DefaultSignatures, FlexibleContexts, TypeOperators, PolyKinds #-}

-- | The class alone, so that a container can give its instance without loading all of Control.DeepSeq.
module Base.NFData (NFData (..), rwhnf, deepseq, elements) where

import Base.Generic

class NFData a where
  rnf :: a -> ()
  default rnf :: (Generic a, Fields (Rep a)) => a -> ()
  rnf x = fields (from x)

class Fields f where
  fields :: f () -> ()

instance Fields V1 where
  fields = rwhnf

instance Fields U1 where
  fields U1 = ()

instance NFData a => Fields (K1 i a) where
  fields (K1 x) = rnf x

instance Fields f => Fields (M1 i c f) where
  fields (M1 x) = fields x

instance (Fields f, Fields g) => Fields (f :+: g) where
  fields (L1 x) = fields x
  fields (R1 x) = fields x

instance (Fields f, Fields g) => Fields (f :*: g) where
  fields (x :*: y) = case fields x of () -> fields y

rwhnf :: a -> ()
rwhnf x = x `seq` ()

deepseq :: NFData a => a -> b -> b
deepseq x y = case rnf x of () -> y

elements :: (Foldable t, NFData a) => t a -> ()
elements = foldr deepseq ()
