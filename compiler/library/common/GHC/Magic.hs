{-# LANGUAGE MagicHash #-}

-- | Hints to GHC's optimiser, which mean nothing here.
module GHC.Magic (inline, noinline, lazy, oneShot, runRW#) where

import Base.ST (RealWorld)
import Base.Types (unsafeCoerce)
import GHC.Prim (State#)

foreign import prim "coerce" inline :: a -> a
foreign import prim "coerce" noinline :: a -> a
foreign import prim "coerce" lazy :: a -> a
foreign import prim "coerce" oneShot :: (a -> b) -> a -> b

runRW# :: (State# RealWorld -> a) -> a
runRW# run = run (unsafeCoerce ())
