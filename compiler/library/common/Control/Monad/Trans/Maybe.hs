module Control.Monad.Trans.Maybe where

import Base.MonadKin
import Base.Nested
import Control.Applicative
import Control.Monad
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Control.Monad.Trans.Except (ExceptT (..))
import Data.Functor.Classes

newtype MaybeT m a = MaybeT {runMaybeT :: m (Maybe a)}

instance Functor m => Functor (MaybeT m) where
  fmap f = mapMaybeT (fmap (fmap f))

instance Monad m => Applicative (MaybeT m) where
  pure = MaybeT . return . Just
  (<*>) = ap
  m *> n = m >>= const n

instance Monad m => Monad (MaybeT m) where
  MaybeT m >>= next = MaybeT (m >>= maybe (return Nothing) (runMaybeT . next))

instance Monad m => MonadFail (MaybeT m) where
  fail _ = empty

instance Monad m => Alternative (MaybeT m) where
  empty = MaybeT (return Nothing)
  MaybeT m <|> MaybeT n = MaybeT (m >>= maybe n (return . Just))

instance Monad m => MonadPlus (MaybeT m)

instance MonadFix m => MonadFix (MaybeT m) where
  mfix f = MaybeT (mfix (runMaybeT . f . maybe (error "mfix (MaybeT): inner computation returned Nothing") id))

instance MonadZip m => MonadZip (MaybeT m) where
  mzipWith f (MaybeT m) (MaybeT n) = MaybeT (mzipWith (liftA2 f) m n)

instance MonadTrans MaybeT where
  lift = MaybeT . liftM Just

instance MonadIO m => MonadIO (MaybeT m) where
  liftIO = lift . liftIO

mapMaybeT :: (m (Maybe a) -> n (Maybe b)) -> MaybeT m a -> MaybeT n b
mapMaybeT f (MaybeT m) = MaybeT (f m)

maybeToExceptT :: Functor m => e -> MaybeT m a -> ExceptT e m a
maybeToExceptT e (MaybeT m) = ExceptT (fmap (maybe (Left e) Right) m)

exceptToMaybeT :: Functor m => ExceptT e m a -> MaybeT m a
exceptToMaybeT (ExceptT m) = MaybeT (fmap (either (const Nothing) Just) m)

liftCallCC :: CallCC m (Maybe a) (Maybe b) -> CallCC (MaybeT m) a b
liftCallCC callCC f = MaybeT (callCC (\exit -> runMaybeT (f (MaybeT . exit . Just))))

liftCatch :: Catch e m (Maybe a) -> Catch e (MaybeT m) a
liftCatch catch (MaybeT m) handler = MaybeT (m `catch` (runMaybeT . handler))

liftListen :: Monad m => Listen w m (Maybe a) -> Listen w (MaybeT m) a
liftListen listen = mapMaybeT (\m -> listen m >>= \(result, w) -> return (fmap (\x -> (x, w)) result))

liftPass :: Monad m => Pass w m (Maybe a) -> Pass w (MaybeT m) a
liftPass pass = mapMaybeT (\m -> pass (m >>= return . maybe (Nothing, id) (\(x, f) -> (Just x, f))))

instance Foldable m => Foldable (MaybeT m) where
  foldMap f (MaybeT m) = foldMap (foldMap f) m

instance Traversable m => Traversable (MaybeT m) where
  traverse f (MaybeT m) = MaybeT <$> traverse (traverse f) m

instance Eq1 m => Eq1 (MaybeT m) where
  liftEq same (MaybeT m) (MaybeT n) = liftEq (liftEq same) m n

instance Ord1 m => Ord1 (MaybeT m) where
  liftCompare order (MaybeT m) (MaybeT n) = liftCompare (liftCompare order) m n

instance Read1 m => Read1 (MaybeT m) where
  liftReadsPrec one list = readsData (readsUnaryWith (readsNested one list) "MaybeT" MaybeT)

instance Show1 m => Show1 (MaybeT m) where
  liftShowsPrec one list precedence (MaybeT m) = showsUnaryWith (showsNested one list) "MaybeT" precedence m

instance (Eq1 m, Eq a) => Eq (MaybeT m a) where { (==) = eq1 }
instance (Ord1 m, Ord a) => Ord (MaybeT m a) where { compare = compare1 }
instance (Read1 m, Read a) => Read (MaybeT m a) where { readsPrec = readsPrec1 }
instance (Show1 m, Show a) => Show (MaybeT m a) where { showsPrec = showsPrec1 }
