module Control.Monad.Zip (MonadZip (..)) where

import Base.Monad
import Base.MonadKin
import Base.Types
import Data.Functor.Identity

instance MonadZip [] where
  mzipWith = zipWith
  munzip = unzip

instance MonadZip NonEmpty where
  mzipWith f ~(x :| xs) ~(y :| ys) = f x y :| zipWith f xs ys

instance MonadZip Maybe where
  mzipWith = liftA2

instance MonadZip Identity where
  mzipWith = liftA2
