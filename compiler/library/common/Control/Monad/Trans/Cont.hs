module Control.Monad.Trans.Cont where

import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Data.Functor.Identity

newtype ContT r m a = ContT {runContT :: (a -> m r) -> m r}

type Cont r = ContT r Identity

instance Functor (ContT r m) where
  fmap f (ContT m) = ContT (\k -> m (\x -> k (f x)))

instance Applicative (ContT r m) where
  pure x = ContT (\k -> k x)
  ContT mf <*> ContT m = ContT (\k -> mf (\f -> m (\x -> k (f x))))
  m *> n = m >>= \_ -> n

instance Monad (ContT r m) where
  ContT m >>= next = ContT (\k -> m (\x -> runContT (next x) k))

instance MonadFail m => MonadFail (ContT r m) where
  fail text = ContT (\_ -> fail text)

instance MonadTrans (ContT r) where
  lift m = ContT (m >>=)

instance MonadIO m => MonadIO (ContT r m) where
  liftIO = lift . liftIO

callCC :: ((a -> ContT r m b) -> ContT r m a) -> ContT r m a
callCC f = ContT (\k -> runContT (f (\x -> ContT (\_ -> k x))) k)

evalContT :: Monad m => ContT r m r -> m r
evalContT (ContT m) = m return

mapContT :: (m r -> m r) -> ContT r m a -> ContT r m a
mapContT f (ContT m) = ContT (f . m)

withContT :: ((b -> m r) -> a -> m r) -> ContT r m a -> ContT r m b
withContT f (ContT m) = ContT (m . f)

resetT :: Monad m => ContT r m r -> ContT q m r
resetT = lift . evalContT

shiftT :: Monad m => ((a -> m r) -> ContT r m r) -> ContT r m a
shiftT f = ContT (evalContT . f)

liftLocal :: Monad m => m e -> ((e -> e) -> m r -> m r) -> (e -> e) -> ContT r m a -> ContT r m a
liftLocal ask local f (ContT m) = ContT (\k -> ask >>= \outer -> local f (m (local (const outer) . k)))

cont :: ((a -> r) -> r) -> Cont r a
cont f = ContT (\k -> Identity (f (runIdentity . k)))

runCont :: Cont r a -> (a -> r) -> r
runCont (ContT m) k = runIdentity (m (Identity . k))

evalCont :: Cont r r -> r
evalCont = runIdentity . evalContT

mapCont :: (r -> r) -> Cont r a -> Cont r a
mapCont = mapContT . fmap

withCont :: ((b -> r) -> a -> r) -> Cont r a -> Cont r b
withCont f m = cont (runCont m . f)

reset :: Cont r r -> Cont q r
reset = resetT

shift :: ((a -> r) -> Cont r r) -> Cont r a
shift f = cont (evalCont . f)
