-- | The classes MonadFix and MonadZip alone, so that a type can give its instances without loading all the others.
module Base.MonadKin (MonadFix (..), MonadZip (..)) where

class Monad m => MonadFix m where
  mfix :: (a -> m a) -> m a

class Monad m => MonadZip m where
  mzip :: m a -> m b -> m (a, b)
  mzipWith :: (a -> b -> c) -> m a -> m b -> m c
  munzip :: m (a, b) -> (m a, m b)
  mzip = mzipWith (,)
  mzipWith f m n = fmap (uncurry f) (mzip m n)
  munzip m = (fmap fst m, fmap snd m)
