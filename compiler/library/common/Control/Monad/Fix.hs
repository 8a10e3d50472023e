module Control.Monad.Fix (MonadFix (..), fix) where

import Base.Effects
import Base.MonadKin
import Base.ST
import Base.Types (NonEmpty (..))
import Data.Function
import Data.Functor.Identity

instance MonadFix Maybe where
  mfix f = fix (f . maybe (error "mfix Maybe: Nothing") id)

instance MonadFix (Either e) where
  mfix f = fix (f . either (\_ -> error "mfix Either: Left") id)

instance MonadFix [] where
  mfix f = from id
    where
      from skip = case fix (skip . f . head) of
        [] -> []
        x : _ -> x : from (tail . skip)

instance MonadFix NonEmpty where
  mfix f = case mfix (\x -> case f x of y :| ys -> y : ys) of x : xs -> x :| xs

instance MonadFix ((->) r) where
  mfix f r = fix (`f` r)

instance MonadFix Identity where
  mfix f = fix (f . runIdentity)

instance MonadFix IO where
  mfix = fixIO

instance MonadFix (ST s) where
  mfix = fixST
