-- | The forerunner of ExceptT, whose `fail` makes an error from the message.
module Control.Monad.Trans.Error where

import Base.IOError (IOException)
import Base.Nested
import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Classes

class Error a where
  noMsg :: a
  strMsg :: String -> a
  noMsg = strMsg ""
  strMsg _ = noMsg

class ErrorList a where
  listMsg :: String -> [a]

instance Error IOException where
  strMsg = userError

instance ErrorList a => Error [a] where
  strMsg = listMsg

instance ErrorList Char where
  listMsg = id

newtype ErrorT e m a = ErrorT {runErrorT :: m (Either e a)}

instance Functor m => Functor (ErrorT e m) where
  fmap f = mapErrorT (fmap (fmap f))

instance Monad m => Applicative (ErrorT e m) where
  pure = ErrorT . return . Right
  ErrorT mf <*> ErrorT m = ErrorT (mf >>= either (return . Left) (\f -> liftM (fmap f) m))

instance (Monad m, Error e) => Monad (ErrorT e m) where
  ErrorT m >>= next = ErrorT (m >>= either (return . Left) (runErrorT . next))

instance (Monad m, Error e) => MonadFail (ErrorT e m) where
  fail = throwError . strMsg

instance (Monad m, Error e) => Alternative (ErrorT e m) where
  empty = throwError noMsg
  m <|> n = m `catchError` const n

instance (Monad m, Error e) => MonadPlus (ErrorT e m)

instance (MonadFix m, Error e) => MonadFix (ErrorT e m) where
  mfix f = ErrorT (mfix (runErrorT . f . either (\_ -> error "empty mfix argument") id))

instance MonadTrans (ErrorT e) where
  lift = ErrorT . liftM Right

instance (Error e, MonadIO m) => MonadIO (ErrorT e m) where
  liftIO = lift . liftIO

instance Error e => Alternative (Either e) where
  empty = Left noMsg
  (<|>) = (<>)

instance Error e => MonadPlus (Either e)

throwError :: Monad m => e -> ErrorT e m a
throwError = ErrorT . return . Left

catchError :: Monad m => ErrorT e m a -> (e -> ErrorT e m a) -> ErrorT e m a
catchError (ErrorT m) handler = ErrorT (m >>= either (runErrorT . handler) (return . Right))

mapErrorT :: (m (Either d a) -> n (Either e b)) -> ErrorT d m a -> ErrorT e n b
mapErrorT f (ErrorT m) = ErrorT (f m)

liftCallCC :: CallCC m (Either e a) (Either e b) -> CallCC (ErrorT e m) a b
liftCallCC callCC f = ErrorT (callCC (\exit -> runErrorT (f (ErrorT . exit . Right))))

liftListen :: Monad m => Listen w m (Either e a) -> Listen w (ErrorT e m) a
liftListen listen = mapErrorT (\m -> listen m >>= \(result, w) -> return (fmap (\x -> (x, w)) result))

liftPass :: Monad m => Pass w m (Either e a) -> Pass w (ErrorT e m) a
liftPass pass = mapErrorT (\m -> pass (m >>= return . either (\e -> (Left e, id)) (\(x, f) -> (Right x, f))))

instance Foldable m => Foldable (ErrorT e m) where
  foldMap f (ErrorT m) = foldMap (foldMap f) m

instance Traversable m => Traversable (ErrorT e m) where
  traverse f (ErrorT m) = ErrorT <$> traverse (traverse f) m

instance (Eq e, Eq1 m) => Eq1 (ErrorT e m) where
  liftEq same (ErrorT m) (ErrorT n) = liftEq (liftEq same) m n

instance (Ord e, Ord1 m) => Ord1 (ErrorT e m) where
  liftCompare order (ErrorT m) (ErrorT n) = liftCompare (liftCompare order) m n

instance (Read e, Read1 m) => Read1 (ErrorT e m) where
  liftReadsPrec one list = readsData (readsUnaryWith (readsNested one list) "ErrorT" ErrorT)

instance (Show e, Show1 m) => Show1 (ErrorT e m) where
  liftShowsPrec one list precedence (ErrorT m) = showsUnaryWith (showsNested one list) "ErrorT" precedence m

instance (Eq e, Eq1 m, Eq a) => Eq (ErrorT e m a) where { (==) = eq1 }
instance (Ord e, Ord1 m, Ord a) => Ord (ErrorT e m a) where { compare = compare1 }
instance (Read e, Read1 m, Read a) => Read (ErrorT e m a) where { readsPrec = readsPrec1 }
instance (Show e, Show1 m, Show a) => Show (ErrorT e m a) where { showsPrec = showsPrec1 }
