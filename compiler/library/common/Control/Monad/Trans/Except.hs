module Control.Monad.Trans.Except where

import Base.MonadKin
import Base.Nested
import Control.Applicative
import Control.Monad
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Classes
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

instance MonadFix m => MonadFix (ExceptT e m) where
  mfix f = ExceptT (mfix (runExceptT . f . either (const failed) id))
    where
      failed = error "mfix (ExceptT): inner computation returned Left value"

instance MonadZip m => MonadZip (ExceptT e m) where
  mzipWith f (ExceptT m) (ExceptT n) = ExceptT (mzipWith (liftA2 f) m n)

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

liftCallCC :: CallCC m (Either e a) (Either e b) -> CallCC (ExceptT e m) a b
liftCallCC callCC f = ExceptT (callCC (\exit -> runExceptT (f (ExceptT . exit . Right))))

liftListen :: Monad m => Listen w m (Either e a) -> Listen w (ExceptT e m) a
liftListen listen = mapExceptT (\m -> listen m >>= \(result, w) -> return (fmap (\x -> (x, w)) result))

liftPass :: Monad m => Pass w m (Either e a) -> Pass w (ExceptT e m) a
liftPass pass = mapExceptT (\m -> pass (m >>= return . either (\e -> (Left e, id)) (\(x, f) -> (Right x, f))))

instance Foldable m => Foldable (ExceptT e m) where
  foldMap f (ExceptT m) = foldMap (foldMap f) m

instance Traversable m => Traversable (ExceptT e m) where
  traverse f (ExceptT m) = ExceptT <$> traverse (traverse f) m

instance (Eq e, Eq1 m) => Eq1 (ExceptT e m) where
  liftEq same (ExceptT m) (ExceptT n) = liftEq (liftEq same) m n

instance (Ord e, Ord1 m) => Ord1 (ExceptT e m) where
  liftCompare order (ExceptT m) (ExceptT n) = liftCompare (liftCompare order) m n

instance (Read e, Read1 m) => Read1 (ExceptT e m) where
  liftReadsPrec one list = readsData (readsUnaryWith (readsNested one list) "ExceptT" ExceptT)

instance (Show e, Show1 m) => Show1 (ExceptT e m) where
  liftShowsPrec one list precedence (ExceptT m) = showsUnaryWith (showsNested one list) "ExceptT" precedence m

instance (Eq e, Eq1 m, Eq a) => Eq (ExceptT e m a) where { (==) = eq1 }
instance (Ord e, Ord1 m, Ord a) => Ord (ExceptT e m a) where { compare = compare1 }
instance (Read e, Read1 m, Read a) => Read (ExceptT e m a) where { readsPrec = readsPrec1 }
instance (Show e, Show1 m, Show a) => Show (ExceptT e m a) where { showsPrec = showsPrec1 }
