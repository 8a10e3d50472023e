module Control.Monad.Trans.Identity where

import Base.MonadKin
import Control.Applicative
import Control.Monad
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Classes

newtype IdentityT m a = IdentityT {runIdentityT :: m a}

instance Functor m => Functor (IdentityT m) where
  fmap f = mapIdentityT (fmap f)

instance Applicative m => Applicative (IdentityT m) where
  pure = IdentityT . pure
  IdentityT mf <*> IdentityT m = IdentityT (mf <*> m)
  IdentityT m *> IdentityT n = IdentityT (m *> n)

instance Monad m => Monad (IdentityT m) where
  IdentityT m >>= next = IdentityT (m >>= runIdentityT . next)

instance MonadFail m => MonadFail (IdentityT m) where
  fail = IdentityT . fail

instance Alternative m => Alternative (IdentityT m) where
  empty = IdentityT empty
  IdentityT m <|> IdentityT n = IdentityT (m <|> n)

instance MonadPlus m => MonadPlus (IdentityT m)

instance MonadFix m => MonadFix (IdentityT m) where
  mfix f = IdentityT (mfix (runIdentityT . f))

instance MonadZip m => MonadZip (IdentityT m) where
  mzipWith f (IdentityT m) (IdentityT n) = IdentityT (mzipWith f m n)

instance MonadTrans IdentityT where
  lift = IdentityT

instance MonadIO m => MonadIO (IdentityT m) where
  liftIO = IdentityT . liftIO

mapIdentityT :: (m a -> n b) -> IdentityT m a -> IdentityT n b
mapIdentityT f (IdentityT m) = IdentityT (f m)

liftCallCC :: CallCC m a b -> CallCC (IdentityT m) a b
liftCallCC callCC f = IdentityT (callCC (\exit -> runIdentityT (f (IdentityT . exit))))

liftCatch :: Catch e m a -> Catch e (IdentityT m) a
liftCatch catch (IdentityT m) handler = IdentityT (m `catch` (runIdentityT . handler))

instance Foldable m => Foldable (IdentityT m) where
  foldMap f (IdentityT m) = foldMap f m

instance Traversable m => Traversable (IdentityT m) where
  traverse f (IdentityT m) = IdentityT <$> traverse f m

instance Eq1 m => Eq1 (IdentityT m) where
  liftEq same (IdentityT m) (IdentityT n) = liftEq same m n

instance Ord1 m => Ord1 (IdentityT m) where
  liftCompare order (IdentityT m) (IdentityT n) = liftCompare order m n

instance Read1 m => Read1 (IdentityT m) where
  liftReadsPrec one list = readsData (readsUnaryWith (liftReadsPrec one list) "IdentityT" IdentityT)

instance Show1 m => Show1 (IdentityT m) where
  liftShowsPrec one list precedence (IdentityT m) = showsUnaryWith (liftShowsPrec one list) "IdentityT" precedence m

instance (Eq1 m, Eq a) => Eq (IdentityT m a) where { (==) = eq1 }
instance (Ord1 m, Ord a) => Ord (IdentityT m a) where { compare = compare1 }
instance (Read1 m, Read a) => Read (IdentityT m a) where { readsPrec = readsPrec1 }
instance (Show1 m, Show a) => Show (IdentityT m a) where { showsPrec = showsPrec1 }
