-- | Output that later steps can read. A step is given all the output so far, and gives only its own.
module Control.Monad.Trans.Accum where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Control.Monad.Trans.Reader (ReaderT (..))
import Control.Monad.Trans.State (StateT (..))
import Control.Monad.Trans.Writer (WriterT (..))
import Data.Functor.Identity

newtype AccumT w m a = AccumT (w -> m (a, w))

type Accum w = AccumT w Identity

instance Functor m => Functor (AccumT w m) where
  fmap f = mapAccumT (fmap (\ ~(x, w) -> (f x, w)))

instance (Monoid w, Monad m) => Applicative (AccumT w m) where
  pure x = accum (\_ -> (x, mempty))
  (<*>) = ap

instance (Monoid w, Monad m) => Monad (AccumT w m) where
  AccumT m >>= next =
    AccumT (\past -> m past >>= \ ~(x, v) -> runAccumT (next x) (past <> v) >>= \ ~(y, w) -> return (y, v <> w))

instance (Monoid w, MonadFail m) => MonadFail (AccumT w m) where
  fail = AccumT . const . fail

instance (Monoid w, MonadPlus m) => Alternative (AccumT w m) where
  empty = AccumT (const mzero)
  AccumT m <|> AccumT n = AccumT (\past -> m past `mplus` n past)

instance (Monoid w, MonadPlus m) => MonadPlus (AccumT w m)

instance (Monoid w, MonadFix m) => MonadFix (AccumT w m) where
  mfix f = AccumT (\past -> mfix (\result -> runAccumT (f (fst result)) past))

instance Monoid w => MonadTrans (AccumT w) where
  lift m = AccumT (\_ -> m >>= \x -> return (x, mempty))

instance (Monoid w, MonadIO m) => MonadIO (AccumT w m) where
  liftIO = lift . liftIO

accum :: Monad m => (w -> (a, w)) -> AccumT w m a
accum f = AccumT (return . f)

add :: Monad m => w -> AccumT w m ()
add w = accum (\_ -> ((), w))

look :: (Monoid w, Monad m) => AccumT w m w
look = looks id

looks :: (Monoid w, Monad m) => (w -> a) -> AccumT w m a
looks f = accum (\past -> (f past, mempty))

runAccumT :: AccumT w m a -> w -> m (a, w)
runAccumT (AccumT m) = m

evalAccumT :: (Monad m, Monoid w) => AccumT w m a -> w -> m a
evalAccumT (AccumT m) = liftM fst . m

execAccumT :: Monad m => AccumT w m a -> w -> m w
execAccumT (AccumT m) = liftM snd . m

mapAccumT :: (m (a, w) -> n (b, w)) -> AccumT w m a -> AccumT w n b
mapAccumT f (AccumT m) = AccumT (f . m)

runAccum :: Accum w a -> w -> (a, w)
runAccum (AccumT m) = runIdentity . m

evalAccum :: Monoid w => Accum w a -> w -> a
evalAccum m = fst . runAccum m

execAccum :: Accum w a -> w -> w
execAccum m = snd . runAccum m

mapAccum :: ((a, w) -> (b, w)) -> Accum w a -> Accum w b
mapAccum = mapAccumT . fmap

readerToAccumT :: (Functor m, Monoid w) => ReaderT w m a -> AccumT w m a
readerToAccumT (ReaderT m) = AccumT (fmap (\x -> (x, mempty)) . m)

writerToAccumT :: WriterT w m a -> AccumT w m a
writerToAccumT (WriterT m) = AccumT (const m)

accumToStateT :: (Functor m, Monoid s) => AccumT s m a -> StateT s m a
accumToStateT (AccumT m) = StateT (\past -> fmap (\ ~(x, w) -> (x, past <> w)) (m past))

liftCallCC, liftCallCC' :: CallCC m (a, s) (b, s) -> CallCC (AccumT s m) a b
liftCallCC callCC f = AccumT (\s -> callCC (\exit -> runAccumT (f (\x -> AccumT (\_ -> exit (x, s)))) s))
liftCallCC' callCC f = AccumT (\s -> callCC (\exit -> runAccumT (f (\x -> AccumT (\s' -> exit (x, s')))) s))

liftCatch :: Catch e m (a, s) -> Catch e (AccumT s m) a
liftCatch catch (AccumT m) handler = AccumT (\s -> m s `catch` \e -> runAccumT (handler e) s)

liftListen :: Monad m => Listen w m (a, s) -> Listen w (AccumT s m) a
liftListen listen = mapAccumT (\m -> listen m >>= \ ~((x, s), w) -> return ((x, w), s))

liftPass :: Monad m => Pass w m (a, s) -> Pass w (AccumT s m) a
liftPass pass = mapAccumT (\m -> pass (m >>= \ ~((x, f), s) -> return ((x, s), f)))
