{-# LANGUAGE ExistentialQuantification, RankNTypes #-}

module Control.Exception
  ( SomeException (..), Exception (..), IOException, ErrorCall (..), ArithException (..), ArrayException (..)
  , AssertionFailed (..), SomeAsyncException (..), AsyncException (..), NonTermination (..)
  , NoMethodError (..), PatternMatchFail (..), RecConError (..), RecSelError (..), RecUpdError (..), TypeError (..)
  , asyncExceptionToException, asyncExceptionFromException
  , throw, throwIO, ioError, catch, catches, Handler (..), catchJust, handle, handleJust, try, tryJust
  , evaluate, mapException, assert, bracket, bracket_, bracketOnError, finally, onException
  , mask, mask_, uninterruptibleMask, uninterruptibleMask_, interruptible, allowInterrupt
  ) where

import Base.Catch
import Base.Effects
import Base.Exception
import Base.IOError

data ArrayException = IndexOutOfBounds String | UndefinedElement String deriving (Eq, Ord)

instance Show ArrayException where
  show exception = case exception of
    IndexOutOfBounds text -> "array index out of range" ++ detail text
    UndefinedElement text -> "undefined array element" ++ detail text
    where
      detail text = if null text then "" else ": " ++ text

instance Exception ArrayException

newtype AssertionFailed = AssertionFailed String

instance Show AssertionFailed where
  show (AssertionFailed text) = text

instance Exception AssertionFailed

newtype RecUpdError = RecUpdError String

instance Show RecUpdError where
  show (RecUpdError text) = text

instance Exception RecUpdError

newtype TypeError = TypeError String

instance Show TypeError where
  show (TypeError text) = text

instance Exception TypeError

data Handler a = forall e. Exception e => Handler (e -> IO a)

instance Functor Handler where
  fmap f (Handler handler) = Handler (fmap f . handler)

catches :: IO a -> [Handler a] -> IO a
catches action handlers = catchJust (choose handlers) action id
  where
    choose [] _ = Nothing
    choose (Handler handler : others) some = maybe (choose others some) (Just . handler) (fromException some)

catchJust :: Exception e => (e -> Maybe b) -> IO a -> (b -> IO a) -> IO a
catchJust select action handler = action `catch` \e -> maybe (throwIO e) handler (select e)

handle :: Exception e => (e -> IO a) -> IO a -> IO a
handle handler action = catch action handler

handleJust :: Exception e => (e -> Maybe b) -> (b -> IO a) -> IO a -> IO a
handleJust select handler action = catchJust select action handler

try :: Exception e => IO a -> IO (Either e a)
try action = fmap Right action `catch` (return . Left)

tryJust :: Exception e => (e -> Maybe b) -> IO a -> IO (Either b a)
tryJust select action = catchJust select (fmap Right action) (return . Left)

-- | Pure, although it catches: it maps every member of the set of exceptions that a value denotes.
mapException :: (Exception e, Exception f) => (e -> f) -> a -> a
mapException f x = unsafePerformIO (evaluate x `catch` (throwIO . f))

assert :: Bool -> a -> a
assert condition x = if condition then x else throw (AssertionFailed "Assertion failed")

bracket, bracketOnError :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
bracket acquire release use = acquire >>= \resource -> use resource `finally` release resource
bracketOnError acquire release use = acquire >>= \resource -> use resource `onException` release resource

bracket_ :: IO a -> IO b -> IO c -> IO c
bracket_ acquire release use = acquire >> (use `finally` release)

finally :: IO a -> IO b -> IO a
finally action cleanUp = (action `onException` cleanUp) <* cleanUp

-- There is no other thread to throw to this one, so there is nothing to mask.

mask, uninterruptibleMask :: ((forall a. IO a -> IO a) -> IO b) -> IO b
mask action = action id
uninterruptibleMask action = action id

mask_, uninterruptibleMask_, interruptible :: IO a -> IO a
mask_ = id
uninterruptibleMask_ = id
interruptible = id

allowInterrupt :: IO ()
allowInterrupt = return ()
