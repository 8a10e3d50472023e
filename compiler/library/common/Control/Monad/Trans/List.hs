-- | A monad only if the inner monad is commutative.
module Control.Monad.Trans.List where

import Base.MonadKin
import Base.Nested
import Control.Applicative
import Control.Monad
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Classes

newtype ListT m a = ListT {runListT :: m [a]}

instance Functor m => Functor (ListT m) where
  fmap f = mapListT (fmap (map f))

instance Applicative m => Applicative (ListT m) where
  pure x = ListT (pure [x])
  ListT mf <*> ListT m = ListT (liftA2 (<*>) mf m)

instance Monad m => Monad (ListT m) where
  ListT m >>= next = ListT (m >>= mapM (runListT . next) >>= return . concat)

instance Monad m => MonadFail (ListT m) where
  fail _ = empty

instance Applicative m => Alternative (ListT m) where
  empty = ListT (pure [])
  ListT m <|> ListT n = ListT (liftA2 (++) m n)

instance Monad m => MonadPlus (ListT m)

instance MonadFix m => MonadFix (ListT m) where
  mfix f = ListT $ mfix (runListT . f . head) >>= \results -> case results of
    [] -> return []
    x : _ -> liftM (x :) (runListT (mfix (mapListT (liftM tail) . f)))

instance MonadZip m => MonadZip (ListT m) where
  mzipWith f (ListT m) (ListT n) = ListT (mzipWith (zipWith f) m n)

instance MonadTrans ListT where
  lift = ListT . liftM pure

instance MonadIO m => MonadIO (ListT m) where
  liftIO = lift . liftIO

mapListT :: (m [a] -> n [b]) -> ListT m a -> ListT n b
mapListT f (ListT m) = ListT (f m)

liftCallCC :: CallCC m [a] [b] -> CallCC (ListT m) a b
liftCallCC callCC f = ListT (callCC (\exit -> runListT (f (\x -> ListT (exit [x])))))

liftCatch :: Catch e m [a] -> Catch e (ListT m) a
liftCatch catch (ListT m) handler = ListT (m `catch` (runListT . handler))

instance Foldable m => Foldable (ListT m) where
  foldMap f (ListT m) = foldMap (foldMap f) m

instance Traversable m => Traversable (ListT m) where
  traverse f (ListT m) = ListT <$> traverse (traverse f) m

instance Eq1 m => Eq1 (ListT m) where
  liftEq same (ListT m) (ListT n) = liftEq (liftEq same) m n

instance Ord1 m => Ord1 (ListT m) where
  liftCompare order (ListT m) (ListT n) = liftCompare (liftCompare order) m n

instance Read1 m => Read1 (ListT m) where
  liftReadsPrec one list = readsData (readsUnaryWith (readsNested one list) "ListT" ListT)

instance Show1 m => Show1 (ListT m) where
  liftShowsPrec one list precedence (ListT m) = showsUnaryWith (showsNested one list) "ListT" precedence m

instance (Eq1 m, Eq a) => Eq (ListT m a) where { (==) = eq1 }
instance (Ord1 m, Ord a) => Ord (ListT m a) where { compare = compare1 }
instance (Read1 m, Read a) => Read (ListT m a) where { readsPrec = readsPrec1 }
instance (Show1 m, Show a) => Show (ListT m a) where { showsPrec = showsPrec1 }
