-- | The output so far is passed along and evaluated as it grows, so a long run takes constant space.
module Control.Monad.Trans.RWS.CPS
  ( RWS, RWST, rws, rwsT, runRWS, runRWST, evalRWS, evalRWST, execRWS, execRWST, mapRWS, mapRWST, withRWS, withRWST
  , reader, ask, asks, local, writer, tell, listen, listens, pass, censor, state, get, gets, put, modify
  , liftCallCC, liftCallCC', liftCatch
  ) where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Identity

newtype RWST r w s m a = RWST {after :: r -> s -> w -> m (a, s, w)}

type RWS r w s = RWST r w s Identity

instance Functor m => Functor (RWST r w s m) where
  fmap f (RWST m) = RWST (\r s w -> fmap (\(x, s', w') -> (f x, s', w')) (m r s w))

instance Monad m => Applicative (RWST r w s m) where
  pure x = RWST (\_ s w -> return (x, s, w))
  (<*>) = ap
  m *> n = m >>= \_ -> n

instance Monad m => Monad (RWST r w s m) where
  RWST m >>= next = RWST (\r s w -> m r s w >>= \(x, s', w') -> after (next x) r s' w')

instance MonadFail m => MonadFail (RWST r w s m) where
  fail text = RWST (\_ _ _ -> fail text)

instance MonadPlus m => Alternative (RWST r w s m) where
  empty = RWST (\_ _ _ -> mzero)
  RWST m <|> RWST n = RWST (\r s w -> m r s w `mplus` n r s w)

instance MonadPlus m => MonadPlus (RWST r w s m)

instance MonadFix m => MonadFix (RWST r w s m) where
  mfix f = RWST (\r s w -> mfix (\ ~(x, _, _) -> after (f x) r s w))

instance MonadTrans (RWST r w s) where
  lift m = RWST (\_ s w -> m >>= \x -> return (x, s, w))

instance MonadIO m => MonadIO (RWST r w s m) where
  liftIO = lift . liftIO

appended :: Monoid w => w -> (a, s, w) -> (a, s, w)
appended past (x, s, w) = (,,) x s $! past <> w

ask :: Monad m => RWST r w s m r
ask = asks id

asks, reader :: Monad m => (r -> a) -> RWST r w s m a
asks f = RWST (\r s w -> return (f r, s, w))
reader = asks

local :: (r -> r) -> RWST r w s m a -> RWST r w s m a
local f (RWST m) = RWST (m . f)

writer :: (Monoid w, Monad m) => (a, w) -> RWST r w s m a
writer (x, w) = RWST (\_ s past -> return $! appended past (x, s, w))

tell :: (Monoid w, Monad m) => w -> RWST r w s m ()
tell w = writer ((), w)

listen :: (Monoid w, Monad m) => RWST r w s m a -> RWST r w s m (a, w)
listen = listens id

listens :: (Monoid w, Monad m) => (w -> b) -> RWST r w s m a -> RWST r w s m (a, b)
listens f = mapRWST (liftM (\(x, s, w) -> ((x, f w), s, w)))

pass :: (Monoid v, Monoid w, Monad m) => RWST r v s m (a, v -> w) -> RWST r w s m a
pass = mapRWST (liftM (\((x, f), s, w) -> (x, s, f w)))

censor :: (Monoid w, Monad m) => (w -> w) -> RWST r w s m a -> RWST r w s m a
censor f = mapRWST (liftM (fmap f))

state :: Monad m => (s -> (a, s)) -> RWST r w s m a
state f = RWST (\_ s w -> case f s of (x, s') -> return (x, s', w))

get :: Monad m => RWST r w s m s
get = gets id

gets :: Monad m => (s -> a) -> RWST r w s m a
gets f = RWST (\_ s w -> return (f s, s, w))

put :: Monad m => s -> RWST r w s m ()
put s = RWST (\_ _ w -> return ((), s, w))

modify :: Monad m => (s -> s) -> RWST r w s m ()
modify f = RWST (\_ s w -> return ((), f s, w))

rwsT :: (Functor m, Monoid w) => (r -> s -> m (a, s, w)) -> RWST r w s m a
rwsT f = RWST (\r s past -> fmap (appended past) (f r s))

runRWST :: Monoid w => RWST r w s m a -> r -> s -> m (a, s, w)
runRWST (RWST m) r s = m r s mempty

evalRWST :: (Monad m, Monoid w) => RWST r w s m a -> r -> s -> m (a, w)
evalRWST m r s = runRWST m r s >>= \(x, _, w) -> return (x, w)

execRWST :: (Monad m, Monoid w) => RWST r w s m a -> r -> s -> m (s, w)
execRWST m r s = runRWST m r s >>= \(_, s', w) -> return (s', w)

mapRWST :: (Monad n, Monoid v, Monoid w) => (m (a, s, v) -> n (b, s, w)) -> RWST r v s m a -> RWST r w s n b
mapRWST f m = RWST (\r s past -> f (runRWST m r s) >>= \step -> return $! appended past step)

withRWST :: (q -> s -> (r, s)) -> RWST r w s m a -> RWST q w s m a
withRWST f (RWST m) = RWST (\r s -> uncurry m (f r s))

rws :: Monoid w => (r -> s -> (a, s, w)) -> RWS r w s a
rws f = rwsT (\r s -> Identity (f r s))

runRWS :: Monoid w => RWS r w s a -> r -> s -> (a, s, w)
runRWS m r s = runIdentity (runRWST m r s)

evalRWS :: Monoid w => RWS r w s a -> r -> s -> (a, w)
evalRWS m r s = runIdentity (evalRWST m r s)

execRWS :: Monoid w => RWS r w s a -> r -> s -> (s, w)
execRWS m r s = runIdentity (execRWST m r s)

mapRWS :: (Monoid v, Monoid w) => ((a, s, v) -> (b, s, w)) -> RWS r v s a -> RWS r w s b
mapRWS = mapRWST . fmap

withRWS :: (q -> s -> (r, s)) -> RWS r w s a -> RWS q w s a
withRWS = withRWST

liftCallCC, liftCallCC' :: CallCC m (a, s, w) (b, s, w) -> CallCC (RWST r w s m) a b
liftCallCC callCC f = RWST (\r s w -> callCC (\exit -> after (f (\x -> RWST (\_ _ _ -> exit (x, s, w)))) r s w))
liftCallCC' callCC f = RWST (\r s w -> callCC (\exit -> after (f (\x -> RWST (\_ s' _ -> exit (x, s', w)))) r s w))

liftCatch :: Catch e m (a, s, w) -> Catch e (RWST r w s m) a
liftCatch catch (RWST m) handler = RWST (\r s w -> m r s w `catch` \e -> after (handler e) r s w)
