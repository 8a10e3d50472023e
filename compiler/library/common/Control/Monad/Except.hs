module Control.Monad.Except (module Exported) where

import Control.Monad as Exported
import Control.Monad.Error.Class as Exported (MonadError (..), liftEither)
import Control.Monad.Fix as Exported
import Control.Monad.Trans as Exported
import Control.Monad.Trans.Except as Exported
  (Except, ExceptT (..), mapExcept, mapExceptT, runExcept, runExceptT, withExcept, withExceptT)
