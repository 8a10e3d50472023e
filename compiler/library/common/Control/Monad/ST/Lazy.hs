{-# LANGUAGE RankNTypes #-}

-- | State threads that run only as far as the values that are needed.
module Control.Monad.ST.Lazy (ST, RealWorld, runST, fixST, strictToLazyST, lazyToStrictST, stToIO) where

import Base.Effects (unsafePerformIO)
import Base.MonadKin
import Base.ST (RealWorld)
import qualified Base.ST as Strict

-- | Evaluating a moment performs every effect up to it.
data Moment = Moment

newtype ST s a = ST {from :: Moment -> (a, Moment)}

instance Functor (ST s) where
  fmap f m = m >>= pure . f

instance Applicative (ST s) where
  pure x = ST (\now -> (x, now))
  mf <*> m = mf >>= (`fmap` m)
  m *> n = m >>= const n

instance Monad (ST s) where
  m >>= next = ST (\now -> let (x, later) = from m now in from (next x) later)

instance MonadFail (ST s) where
  fail = errorWithoutStackTrace

instance MonadFix (ST s) where
  mfix = fixST

runST :: (forall s. ST s a) -> a
runST thread = fst (from thread Moment)

fixST :: (a -> ST s a) -> ST s a
fixST f = ST (\now -> let result = from (f (fst result)) now in result)

strictToLazyST :: Strict.ST s a -> ST s a
strictToLazyST m = ST (\now -> unsafePerformIO (after now (Strict.unsafeSTToIO m)))
  where
    after Moment action = fmap (\x -> (x, Moment)) action

lazyToStrictST :: ST s a -> Strict.ST s a
lazyToStrictST m = return Moment >>= \now -> case from m now of (x, Moment) -> return x

stToIO :: ST RealWorld a -> IO a
stToIO = Strict.stToIO . lazyToStrictST
