{-# LANGUAGE TypeFamilies #-}

-- | The monads in which the machine's effects can be performed.
module Base.Primitive (PrimMonad (..), Action (..), perform) where

import Base.Packed (Effect)
import Base.ST
import Base.Types

-- | Stands for GHC's function on a `State#`, so that an instance can say `primitive = lift . primitive`.
newtype Action s a = Action (Effect a)

class Monad m => PrimMonad m where
  type PrimState m
  primitive :: Action (PrimState m) a -> m a

instance PrimMonad IO where
  type PrimState IO = RealWorld
  primitive = unsafeCoerce

instance PrimMonad (ST s) where
  type PrimState (ST s) = s
  primitive = unsafeCoerce

perform :: PrimMonad m => Effect a -> m a
perform effect = primitive (Action effect)
