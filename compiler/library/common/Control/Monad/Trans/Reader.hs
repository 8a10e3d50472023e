module Control.Monad.Trans.Reader where

import Base.MonadKin
import Control.Applicative
import Control.Monad
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Identity

newtype ReaderT r m a = ReaderT {runReaderT :: r -> m a}

type Reader r = ReaderT r Identity

instance Functor m => Functor (ReaderT r m) where
  fmap f = mapReaderT (fmap f)

instance Applicative m => Applicative (ReaderT r m) where
  pure x = ReaderT (\_ -> pure x)
  ReaderT mf <*> ReaderT m = ReaderT (\r -> mf r <*> m r)
  ReaderT m *> ReaderT n = ReaderT (\r -> m r *> n r)
  ReaderT m <* ReaderT n = ReaderT (\r -> m r <* n r)

instance Monad m => Monad (ReaderT r m) where
  ReaderT m >>= next = ReaderT (\r -> m r >>= \x -> runReaderT (next x) r)

instance MonadFail m => MonadFail (ReaderT r m) where
  fail = lift . fail

instance Alternative m => Alternative (ReaderT r m) where
  empty = ReaderT (const empty)
  ReaderT m <|> ReaderT n = ReaderT (\r -> m r <|> n r)

instance MonadPlus m => MonadPlus (ReaderT r m)

instance MonadFix m => MonadFix (ReaderT r m) where
  mfix f = ReaderT (\r -> mfix (\x -> runReaderT (f x) r))

instance MonadZip m => MonadZip (ReaderT r m) where
  mzipWith f (ReaderT m) (ReaderT n) = ReaderT (\r -> mzipWith f (m r) (n r))

instance MonadTrans (ReaderT r) where
  lift = ReaderT . const

instance MonadIO m => MonadIO (ReaderT r m) where
  liftIO = lift . liftIO

ask :: Monad m => ReaderT r m r
ask = ReaderT return

asks, reader :: Monad m => (r -> a) -> ReaderT r m a
asks f = ReaderT (return . f)
reader = asks

local :: (r -> r) -> ReaderT r m a -> ReaderT r m a
local = withReaderT

withReaderT :: (q -> r) -> ReaderT r m a -> ReaderT q m a
withReaderT f (ReaderT m) = ReaderT (m . f)

mapReaderT :: (m a -> n b) -> ReaderT r m a -> ReaderT r n b
mapReaderT f (ReaderT m) = ReaderT (f . m)

runReader :: Reader r a -> r -> a
runReader (ReaderT m) r = runIdentity (m r)

withReader :: (q -> r) -> Reader r a -> Reader q a
withReader = withReaderT

mapReader :: (a -> b) -> Reader r a -> Reader r b
mapReader = fmap

liftCallCC :: CallCC m a b -> CallCC (ReaderT r m) a b
liftCallCC callCC f = ReaderT (\r -> callCC (\exit -> runReaderT (f (ReaderT . const . exit)) r))

liftCatch :: Catch e m a -> Catch e (ReaderT r m) a
liftCatch catch (ReaderT m) handler = ReaderT (\r -> m r `catch` \e -> runReaderT (handler e) r)
