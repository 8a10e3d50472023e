-- | Each step runs before the next, although the output itself stays unevaluated.
module Control.Monad.Trans.Writer.Strict where

import Base.MonadKin
import Control.Applicative
import Control.Monad
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Classes
import Data.Functor.Identity

newtype WriterT w m a = WriterT {runWriterT :: m (a, w)}

type Writer w = WriterT w Identity

instance Functor m => Functor (WriterT w m) where
  fmap f = mapWriterT (fmap (\(x, w) -> (f x, w)))

instance (Monoid w, Applicative m) => Applicative (WriterT w m) where
  pure x = WriterT (pure (x, mempty))
  WriterT mf <*> WriterT m = WriterT (liftA2 (\(f, v) (x, w) -> (f x, v <> w)) mf m)

instance (Monoid w, Monad m) => Monad (WriterT w m) where
  WriterT m >>= next = WriterT (m >>= \(x, v) -> runWriterT (next x) >>= \(y, w) -> return (y, v <> w))

instance (Monoid w, MonadFail m) => MonadFail (WriterT w m) where
  fail = WriterT . fail

instance (Monoid w, Alternative m) => Alternative (WriterT w m) where
  empty = WriterT empty
  WriterT m <|> WriterT n = WriterT (m <|> n)

instance (Monoid w, MonadPlus m) => MonadPlus (WriterT w m)

instance (Monoid w, MonadFix m) => MonadFix (WriterT w m) where
  mfix f = WriterT (mfix (runWriterT . f . fst))

instance (Monoid w, MonadZip m) => MonadZip (WriterT w m) where
  mzipWith f (WriterT m) (WriterT n) = WriterT (mzipWith (\(x, v) (y, w) -> (f x y, v <> w)) m n)

instance Monoid w => MonadTrans (WriterT w) where
  lift m = WriterT (m >>= \x -> return (x, mempty))

instance (Monoid w, MonadIO m) => MonadIO (WriterT w m) where
  liftIO = lift . liftIO

writer :: Monad m => (a, w) -> WriterT w m a
writer = WriterT . return

tell :: Monad m => w -> WriterT w m ()
tell w = writer ((), w)

listen :: Monad m => WriterT w m a -> WriterT w m (a, w)
listen = listens id

listens :: Monad m => (w -> b) -> WriterT w m a -> WriterT w m (a, b)
listens f = mapWriterT (>>= \(x, w) -> return ((x, f w), w))

pass :: Monad m => WriterT w m (a, w -> w) -> WriterT w m a
pass = mapWriterT (>>= \((x, f), w) -> return (x, f w))

censor :: Monad m => (w -> w) -> WriterT w m a -> WriterT w m a
censor f = mapWriterT (>>= \(x, w) -> return (x, f w))

execWriterT :: Monad m => WriterT w m a -> m w
execWriterT (WriterT m) = m >>= \(_, w) -> return w

mapWriterT :: (m (a, v) -> n (b, w)) -> WriterT v m a -> WriterT w n b
mapWriterT f (WriterT m) = WriterT (f m)

runWriter :: Writer w a -> (a, w)
runWriter = runIdentity . runWriterT

execWriter :: Writer w a -> w
execWriter = snd . runWriter

mapWriter :: ((a, v) -> (b, w)) -> Writer v a -> Writer w b
mapWriter = mapWriterT . fmap

liftCallCC :: Monoid w => CallCC m (a, w) (b, w) -> CallCC (WriterT w m) a b
liftCallCC callCC f = WriterT (callCC (\exit -> runWriterT (f (\x -> WriterT (exit (x, mempty))))))

liftCatch :: Catch e m (a, w) -> Catch e (WriterT w m) a
liftCatch catch (WriterT m) handler = WriterT (m `catch` (runWriterT . handler))

instance Foldable m => Foldable (WriterT w m) where
  foldMap f (WriterT m) = foldMap (f . fst) m

instance Traversable m => Traversable (WriterT w m) where
  traverse f (WriterT m) = WriterT <$> traverse (\(x, w) -> fmap (\y -> (y, w)) (f x)) m

instance (Eq w, Eq1 m) => Eq1 (WriterT w m) where
  liftEq same (WriterT m) (WriterT n) = liftEq (liftEq2 same (==)) m n

instance (Ord w, Ord1 m) => Ord1 (WriterT w m) where
  liftCompare order (WriterT m) (WriterT n) = liftCompare (liftCompare2 order compare) m n

instance (Read w, Read1 m) => Read1 (WriterT w m) where
  liftReadsPrec one list = readsData (readsUnaryWith inner "WriterT" WriterT)
    where
      inner = liftReadsPrec (liftReadsPrec2 one list readsPrec readList) (liftReadList2 one list readsPrec readList)

instance (Show w, Show1 m) => Show1 (WriterT w m) where
  liftShowsPrec one list precedence (WriterT m) = showsUnaryWith inner "WriterT" precedence m
    where
      inner = liftShowsPrec (liftShowsPrec2 one list showsPrec showList) (liftShowList2 one list showsPrec showList)

instance (Eq w, Eq1 m, Eq a) => Eq (WriterT w m a) where { (==) = eq1 }
instance (Ord w, Ord1 m, Ord a) => Ord (WriterT w m a) where { compare = compare1 }
instance (Read w, Read1 m, Read a) => Read (WriterT w m a) where { readsPrec = readsPrec1 }
instance (Show w, Show1 m, Show a) => Show (WriterT w m a) where { showsPrec = showsPrec1 }
