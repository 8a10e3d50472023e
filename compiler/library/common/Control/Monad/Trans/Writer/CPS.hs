-- | The output so far is passed along and evaluated as it grows, so a long run takes constant space.
module Control.Monad.Trans.Writer.CPS
  ( Writer, WriterT, writer, writerT, runWriter, runWriterT, execWriter, execWriterT, mapWriter, mapWriterT
  , tell, listen, listens, pass, censor, liftCallCC, liftCatch
  ) where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Identity

newtype WriterT w m a = WriterT {after :: w -> m (a, w)}

type Writer w = WriterT w Identity

instance Functor m => Functor (WriterT w m) where
  fmap f (WriterT m) = WriterT (fmap (\(x, w) -> (f x, w)) . m)

instance Monad m => Applicative (WriterT w m) where
  pure x = WriterT (\w -> return (x, w))
  (<*>) = ap
  m *> n = m >>= \_ -> n

instance Monad m => Monad (WriterT w m) where
  WriterT m >>= next = WriterT (\w -> m w >>= \(x, w') -> after (next x) w')

instance MonadFail m => MonadFail (WriterT w m) where
  fail = WriterT . const . fail

instance MonadPlus m => Alternative (WriterT w m) where
  empty = WriterT (const mzero)
  WriterT m <|> WriterT n = WriterT (\w -> m w `mplus` n w)

instance MonadPlus m => MonadPlus (WriterT w m)

instance MonadFix m => MonadFix (WriterT w m) where
  mfix f = WriterT (\w -> mfix (\result -> after (f (fst result)) w))

instance MonadTrans (WriterT w) where
  lift m = WriterT (\w -> m >>= \x -> return (x, w))

instance MonadIO m => MonadIO (WriterT w m) where
  liftIO = lift . liftIO

appended :: Monoid w => w -> (a, w) -> (a, w)
appended past (x, w) = (,) x $! past <> w

writer :: (Monoid w, Monad m) => (a, w) -> WriterT w m a
writer step = WriterT (\past -> return $! appended past step)

writerT :: (Functor m, Monoid w) => m (a, w) -> WriterT w m a
writerT m = WriterT (\past -> fmap (appended past) m)

tell :: (Monoid w, Monad m) => w -> WriterT w m ()
tell w = writer ((), w)

listen :: (Monoid w, Monad m) => WriterT w m a -> WriterT w m (a, w)
listen = listens id

listens :: (Monoid w, Monad m) => (w -> b) -> WriterT w m a -> WriterT w m (a, b)
listens f = mapWriterT (liftM (\(x, w) -> ((x, f w), w)))

pass :: (Monoid v, Monoid w, Monad m) => WriterT v m (a, v -> w) -> WriterT w m a
pass = mapWriterT (liftM (\((x, f), w) -> (x, f w)))

censor :: (Monoid w, Monad m) => (w -> w) -> WriterT w m a -> WriterT w m a
censor f = mapWriterT (liftM (fmap f))

runWriterT :: Monoid w => WriterT w m a -> m (a, w)
runWriterT m = after m mempty

execWriterT :: (Monad m, Monoid w) => WriterT w m a -> m w
execWriterT m = runWriterT m >>= \(_, w) -> return w

mapWriterT :: (Monad n, Monoid v, Monoid w) => (m (a, v) -> n (b, w)) -> WriterT v m a -> WriterT w n b
mapWriterT f m = WriterT (\past -> f (runWriterT m) >>= \step -> return $! appended past step)

runWriter :: Monoid w => Writer w a -> (a, w)
runWriter = runIdentity . runWriterT

execWriter :: Monoid w => Writer w a -> w
execWriter = snd . runWriter

mapWriter :: (Monoid v, Monoid w) => ((a, v) -> (b, w)) -> Writer v a -> Writer w b
mapWriter = mapWriterT . fmap

liftCallCC :: CallCC m (a, w) (b, w) -> CallCC (WriterT w m) a b
liftCallCC callCC f = WriterT (\w -> callCC (\exit -> after (f (\x -> WriterT (\_ -> exit (x, w)))) w))

liftCatch :: Catch e m (a, w) -> Catch e (WriterT w m) a
liftCatch catch (WriterT m) handler = WriterT (\w -> m w `catch` \e -> after (handler e) w)
