-- | Each step runs before the next, although the state itself stays unevaluated.
module Control.Monad.Trans.State.Strict where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Identity

newtype StateT s m a = StateT {runStateT :: s -> m (a, s)}

type State s = StateT s Identity

instance Functor m => Functor (StateT s m) where
  fmap f (StateT m) = StateT (\s -> fmap (\(x, s') -> (f x, s')) (m s))

instance Monad m => Applicative (StateT s m) where
  pure x = StateT (\s -> return (x, s))
  (<*>) = ap
  m *> n = m >>= \_ -> n

instance Monad m => Monad (StateT s m) where
  StateT m >>= next = StateT (\s -> m s >>= \(x, s') -> runStateT (next x) s')

instance MonadFail m => MonadFail (StateT s m) where
  fail = lift . fail

instance MonadPlus m => Alternative (StateT s m) where
  empty = lift mzero
  StateT m <|> StateT n = StateT (\s -> m s `mplus` n s)

instance MonadPlus m => MonadPlus (StateT s m)

instance MonadFix m => MonadFix (StateT s m) where
  mfix f = StateT (\s -> mfix (\result -> runStateT (f (fst result)) s))

instance MonadTrans (StateT s) where
  lift m = StateT (\s -> m >>= \x -> return (x, s))

instance MonadIO m => MonadIO (StateT s m) where
  liftIO = lift . liftIO

state :: Monad m => (s -> (a, s)) -> StateT s m a
state f = StateT (\s -> return (f s))

get :: Monad m => StateT s m s
get = StateT (\s -> return (s, s))

gets :: Monad m => (s -> a) -> StateT s m a
gets f = StateT (\s -> return (f s, s))

put :: Monad m => s -> StateT s m ()
put s = StateT (\_ -> return ((), s))

modify, modify' :: Monad m => (s -> s) -> StateT s m ()
modify f = StateT (\s -> return ((), f s))
modify' f = get >>= \s -> put $! f s

evalStateT :: Monad m => StateT s m a -> s -> m a
evalStateT (StateT m) s = m s >>= \(x, _) -> return x

execStateT :: Monad m => StateT s m a -> s -> m s
execStateT (StateT m) s = m s >>= \(_, s') -> return s'

mapStateT :: (m (a, s) -> n (b, s)) -> StateT s m a -> StateT s n b
mapStateT f (StateT m) = StateT (f . m)

withStateT :: (s -> s) -> StateT s m a -> StateT s m a
withStateT f (StateT m) = StateT (m . f)

runState :: State s a -> s -> (a, s)
runState (StateT m) s = runIdentity (m s)

evalState :: State s a -> s -> a
evalState m s = fst (runState m s)

execState :: State s a -> s -> s
execState m s = snd (runState m s)

mapState :: ((a, s) -> (b, s)) -> State s a -> State s b
mapState = mapStateT . fmap

withState :: (s -> s) -> State s a -> State s a
withState = withStateT

-- | Leaving by the continuation restores the state from before. With `liftCallCC'` it keeps the latest.
liftCallCC, liftCallCC' :: CallCC m (a, s) (b, s) -> CallCC (StateT s m) a b
liftCallCC callCC f = StateT (\s -> callCC (\exit -> runStateT (f (\x -> StateT (\_ -> exit (x, s)))) s))
liftCallCC' callCC f = StateT (\s -> callCC (\exit -> runStateT (f (\x -> StateT (\s' -> exit (x, s')))) s))

liftCatch :: Catch e m (a, s) -> Catch e (StateT s m) a
liftCatch catch (StateT m) handler = StateT (\s -> m s `catch` \e -> runStateT (handler e) s)

liftListen :: Monad m => Listen w m (a, s) -> Listen w (StateT s m) a
liftListen listen = mapStateT (\m -> listen m >>= \((x, s), w) -> return ((x, w), s))

liftPass :: Monad m => Pass w m (a, s) -> Pass w (StateT s m) a
liftPass pass = mapStateT (\m -> pass (m >>= \((x, f), s) -> return ((x, s), f)))
