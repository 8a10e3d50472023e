-- | A step runs only once its value, its state or its output is needed.
module Control.Monad.Trans.RWS.Lazy where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Identity

newtype RWST r w s m a = RWST {runRWST :: r -> s -> m (a, s, w)}

type RWS r w s = RWST r w s Identity

instance Functor m => Functor (RWST r w s m) where
  fmap f = mapRWST (fmap (\ ~(x, s, w) -> (f x, s, w)))

instance (Monoid w, Monad m) => Applicative (RWST r w s m) where
  pure x = RWST (\_ s -> return (x, s, mempty))
  RWST mf <*> RWST m = RWST $ \r s ->
    mf r s >>= \ ~(f, s', v) -> m r s' >>= \ ~(x, s'', w) -> return (f x, s'', v <> w)

instance (Monoid w, Monad m) => Monad (RWST r w s m) where
  RWST m >>= next = RWST $ \r s ->
    m r s >>= \ ~(x, s', v) -> runRWST (next x) r s' >>= \ ~(y, s'', w) -> return (y, s'', v <> w)

instance (Monoid w, MonadFail m) => MonadFail (RWST r w s m) where
  fail text = RWST (\_ _ -> fail text)

instance (Monoid w, MonadPlus m) => Alternative (RWST r w s m) where
  empty = RWST (\_ _ -> mzero)
  RWST m <|> RWST n = RWST (\r s -> m r s `mplus` n r s)

instance (Monoid w, MonadPlus m) => MonadPlus (RWST r w s m)

instance (Monoid w, MonadFix m) => MonadFix (RWST r w s m) where
  mfix f = RWST (\r s -> mfix (\result -> runRWST (f (case result of (x, _, _) -> x)) r s))

instance Monoid w => MonadTrans (RWST r w s) where
  lift m = RWST (\_ s -> m >>= \x -> return (x, s, mempty))

instance (Monoid w, MonadIO m) => MonadIO (RWST r w s m) where
  liftIO = lift . liftIO

ask :: (Monoid w, Monad m) => RWST r w s m r
ask = RWST (\r s -> return (r, s, mempty))

asks, reader :: (Monoid w, Monad m) => (r -> a) -> RWST r w s m a
asks f = RWST (\r s -> return (f r, s, mempty))
reader = asks

local :: (r -> r) -> RWST r w s m a -> RWST r w s m a
local f (RWST m) = RWST (m . f)

writer :: Monad m => (a, w) -> RWST r w s m a
writer (x, w) = RWST (\_ s -> return (x, s, w))

tell :: Monad m => w -> RWST r w s m ()
tell w = RWST (\_ s -> return ((), s, w))

listen :: Monad m => RWST r w s m a -> RWST r w s m (a, w)
listen = listens id

listens :: Monad m => (w -> b) -> RWST r w s m a -> RWST r w s m (a, b)
listens f = mapRWST (>>= \ ~(x, s, w) -> return ((x, f w), s, w))

pass :: Monad m => RWST r w s m (a, w -> w) -> RWST r w s m a
pass = mapRWST (>>= \ ~((x, f), s, w) -> return (x, s, f w))

censor :: Monad m => (w -> w) -> RWST r w s m a -> RWST r w s m a
censor f = mapRWST (>>= \ ~(x, s, w) -> return (x, s, f w))

state :: (Monoid w, Monad m) => (s -> (a, s)) -> RWST r w s m a
state f = RWST (\_ s -> case f s of (x, s') -> return (x, s', mempty))

get :: (Monoid w, Monad m) => RWST r w s m s
get = RWST (\_ s -> return (s, s, mempty))

gets :: (Monoid w, Monad m) => (s -> a) -> RWST r w s m a
gets f = RWST (\_ s -> return (f s, s, mempty))

put :: (Monoid w, Monad m) => s -> RWST r w s m ()
put s = RWST (\_ _ -> return ((), s, mempty))

modify :: (Monoid w, Monad m) => (s -> s) -> RWST r w s m ()
modify f = RWST (\_ s -> return ((), f s, mempty))

evalRWST :: Monad m => RWST r w s m a -> r -> s -> m (a, w)
evalRWST (RWST m) r s = m r s >>= \ ~(x, _, w) -> return (x, w)

execRWST :: Monad m => RWST r w s m a -> r -> s -> m (s, w)
execRWST (RWST m) r s = m r s >>= \ ~(_, s', w) -> return (s', w)

mapRWST :: (m (a, s, v) -> n (b, s, w)) -> RWST r v s m a -> RWST r w s n b
mapRWST f (RWST m) = RWST (\r s -> f (m r s))

withRWST :: (q -> s -> (r, s)) -> RWST r w s m a -> RWST q w s m a
withRWST f (RWST m) = RWST (\r s -> uncurry m (f r s))

rws :: (r -> s -> (a, s, w)) -> RWS r w s a
rws f = RWST (\r s -> Identity (f r s))

runRWS :: RWS r w s a -> r -> s -> (a, s, w)
runRWS (RWST m) r s = runIdentity (m r s)

evalRWS :: RWS r w s a -> r -> s -> (a, w)
evalRWS m r s = case runRWS m r s of (x, _, w) -> (x, w)

execRWS :: RWS r w s a -> r -> s -> (s, w)
execRWS m r s = case runRWS m r s of (_, s', w) -> (s', w)

mapRWS :: ((a, s, v) -> (b, s, w)) -> RWS r v s a -> RWS r w s b
mapRWS = mapRWST . fmap

withRWS :: (q -> s -> (r, s)) -> RWS r w s a -> RWS q w s a
withRWS = withRWST

-- | Leaving by the continuation restores the state from before. With `liftCallCC'` it keeps the latest.
liftCallCC, liftCallCC' :: Monoid w => CallCC m (a, s, w) (b, s, w) -> CallCC (RWST r w s m) a b
liftCallCC callCC f = RWST (\r s -> callCC (\exit -> runRWST (f (\x -> RWST (\_ _ -> exit (x, s, mempty)))) r s))
liftCallCC' callCC f = RWST (\r s -> callCC (\exit -> runRWST (f (\x -> RWST (\_ s' -> exit (x, s', mempty)))) r s))

liftCatch :: Catch e m (a, s, w) -> Catch e (RWST r w s m) a
liftCatch catch (RWST m) handler = RWST (\r s -> m r s `catch` \e -> runRWST (handler e) r s)
