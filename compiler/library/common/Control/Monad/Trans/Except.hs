module Control.Monad.Trans.Except where

import Control.Applicative
import Control.Monad
import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Data.Functor.Identity

newtype ExceptT e m a = ExceptT (m (Either e a))

type Except e = ExceptT e Identity

instance Functor m => Functor (ExceptT e m) where
  fmap f = mapExceptT (fmap (fmap f))

instance Monad m => Applicative (ExceptT e m) where
  pure = except . Right
  (<*>) = ap
  m *> n = m >>= const n

instance Monad m => Monad (ExceptT e m) where
  ExceptT m >>= next = ExceptT (m >>= either (return . Left) (runExceptT . next))

instance MonadFail m => MonadFail (ExceptT e m) where
  fail = ExceptT . fail

instance (Monad m, Monoid e) => Alternative (ExceptT e m) where
  empty = throwE mempty
  m <|> n = m `catchE` \e -> withExceptT (e <>) n

instance (Monad m, Monoid e) => MonadPlus (ExceptT e m)

instance MonadTrans (ExceptT e) where
  lift = ExceptT . liftM Right

instance MonadIO m => MonadIO (ExceptT e m) where
  liftIO = lift . liftIO

except :: Monad m => Either e a -> ExceptT e m a
except = ExceptT . return

throwE :: Monad m => e -> ExceptT e m a
throwE = except . Left

catchE :: Monad m => ExceptT d m a -> (d -> ExceptT e m a) -> ExceptT e m a
catchE (ExceptT m) handler = ExceptT (m >>= either (runExceptT . handler) (return . Right))

runExceptT :: ExceptT e m a -> m (Either e a)
runExceptT (ExceptT m) = m

mapExceptT :: (m (Either d a) -> n (Either e b)) -> ExceptT d m a -> ExceptT e n b
mapExceptT f (ExceptT m) = ExceptT (f m)

withExceptT :: Functor m => (d -> e) -> ExceptT d m a -> ExceptT e m a
withExceptT f = mapExceptT (fmap (either (Left . f) Right))

runExcept :: Except e a -> Either e a
runExcept = runIdentity . runExceptT

mapExcept :: (Either d a -> Either e b) -> Except d a -> Except e b
mapExcept = mapExceptT . fmap

withExcept :: (d -> e) -> Except d a -> Except e a
withExcept = withExceptT
