{-# LANGUAGE EmptyDataDecls, RankNTypes, RoleAnnotations #-}

-- | State threads. They are IO under another type, which keeps their references from escaping.
module Base.ST (ST, RealWorld, runST, fixST, stToIO, unsafeIOToST, unsafeSTToIO, unsafeInterleaveST) where

import Base.Effects
import Base.Monad
import Base.Types

newtype ST s a = ST (IO a)

type role ST nominal representational

data RealWorld

runST :: (forall s. ST s a) -> a
runST thread = unsafePerformIO (unsafeSTToIO thread)

stToIO :: ST RealWorld a -> IO a
stToIO = unsafeSTToIO

foreign import prim "coerce" unsafeIOToST :: IO a -> ST s a
foreign import prim "coerce" unsafeSTToIO :: ST s a -> IO a

fixST :: (a -> ST s a) -> ST s a
fixST f = ST (fixIO (\x -> unsafeSTToIO (f x)))

unsafeInterleaveST :: ST s a -> ST s a
unsafeInterleaveST (ST m) = ST (unsafeInterleaveIO m)

-- The methods are IO's own, with no call in between.
instance Functor (ST s) where
  fmap = unsafeCoerce (fmap :: (a -> b) -> IO a -> IO b)

instance Applicative (ST s) where
  pure = unsafeCoerce (pure :: a -> IO a)
  liftA2 = unsafeCoerce (liftA2 :: (a -> b -> c) -> IO a -> IO b -> IO c)
  (*>) = unsafeCoerce ((*>) :: IO a -> IO b -> IO b)

instance Monad (ST s) where
  (>>=) = unsafeCoerce ((>>=) :: IO a -> (a -> IO b) -> IO b)
  (>>) = (*>)

instance MonadFail (ST s) where
  fail text = error text

instance Semigroup a => Semigroup (ST s a) where
  ST a <> ST b = ST (a <> b)

instance Monoid a => Monoid (ST s a) where
  mempty = ST mempty

instance Show (ST s a) where
  show _ = "<<ST action>>"
