-- | A computation that is given a way to judge its possible results.
module Control.Monad.Trans.Select where

import Control.Applicative
import Control.Monad
import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Control.Monad.Trans.Cont
import Data.Functor.Identity

newtype SelectT r m a = SelectT ((a -> m r) -> m a)

type Select r = SelectT r Identity

instance Functor m => Functor (SelectT r m) where
  fmap f (SelectT m) = SelectT (\judge -> fmap f (m (judge . f)))

instance Monad m => Applicative (SelectT r m) where
  pure = lift . return
  (<*>) = ap
  m *> n = m >>= \_ -> n

instance Monad m => Monad (SelectT r m) where
  SelectT m >>= next = SelectT (\judge -> let after x = runSelectT (next x) judge in m (after >=> judge) >>= after)

instance MonadFail m => MonadFail (SelectT r m) where
  fail = lift . fail

instance MonadPlus m => Alternative (SelectT r m) where
  empty = lift mzero
  SelectT m <|> SelectT n = SelectT (\judge -> m judge `mplus` n judge)

instance MonadPlus m => MonadPlus (SelectT r m)

instance MonadTrans (SelectT r) where
  lift = SelectT . const

instance MonadIO m => MonadIO (SelectT r m) where
  liftIO = lift . liftIO

runSelectT :: SelectT r m a -> (a -> m r) -> m a
runSelectT (SelectT m) = m

mapSelectT :: (m a -> m a) -> SelectT r m a -> SelectT r m a
mapSelectT f (SelectT m) = SelectT (f . m)

selectToContT, selectToCont :: Monad m => SelectT r m a -> ContT r m a
selectToContT (SelectT m) = ContT (\k -> m k >>= k)
selectToCont = selectToContT

select :: ((a -> r) -> a) -> Select r a
select f = SelectT (\judge -> Identity (f (runIdentity . judge)))

runSelect :: Select r a -> (a -> r) -> a
runSelect (SelectT m) judge = runIdentity (m (Identity . judge))

mapSelect :: (a -> a) -> Select r a -> Select r a
mapSelect = mapSelectT . fmap
