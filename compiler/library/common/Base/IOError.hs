{-# LANGUAGE NoImplicitPrelude #-}

-- | Handles, and the errors of input and output.
module Base.IOError
  ( FilePath, Handle (..), HandleState (..), IOMode (..), BufferMode (..)
  , IOException (..), IOError, IOErrorType (..), ioError, userError
  ) where

import Base.Classes
import Base.Effects
import Base.Enum
import Base.Exception
import Base.Function
import Base.Ix
import Base.List
import Base.Read
import Base.Show
import Base.Types

type FilePath = String

data Handle = Handle
  { handleNumber :: Int
  , handleName :: String
  , handleState :: IORef HandleState
  , handleBuffering :: IORef BufferMode
  , handleBinary :: IORef Bool
  }

data HandleState = Reading | Writing | SemiClosed | Closed deriving (Eq)

data IOMode = ReadMode | WriteMode | AppendMode | ReadWriteMode deriving (Eq, Ord, Enum, Ix, Read, Show)

data BufferMode = NoBuffering | LineBuffering | BlockBuffering (Maybe Int) deriving (Eq, Ord, Read, Show)

instance Eq Handle where
  a == b = handleState a == handleState b

instance Show Handle where
  show handle = "{handle: " ++ handleName handle ++ "}"

data IOException = IOError
  { errorHandle :: Maybe Handle
  , errorType :: IOErrorType
  , errorLocation :: String
  , errorDescription :: String
  , errorFile :: Maybe FilePath
  }
  deriving (Eq)

type IOError = IOException

data IOErrorType
  = AlreadyExists | NoSuchThing | ResourceBusy | ResourceExhausted | EndOfFile | IllegalOperation | PermissionDenied
  | UserError | ResourceVanished | InappropriateType | InvalidArgument | UnsupportedOperation | OtherError
  deriving (Eq, Ord)

instance Show IOErrorType where
  show AlreadyExists = "already exists"
  show NoSuchThing = "does not exist"
  show ResourceBusy = "resource busy"
  show ResourceExhausted = "resource exhausted"
  show EndOfFile = "end of file"
  show IllegalOperation = "illegal operation"
  show PermissionDenied = "permission denied"
  show UserError = "user error"
  show ResourceVanished = "resource vanished"
  show InappropriateType = "inappropriate type"
  show InvalidArgument = "invalid argument"
  show UnsupportedOperation = "unsupported operation"
  show OtherError = "failed"

instance Show IOException where
  show (IOError handle kind location description file) = heading subject ++ heading location ++ show kind ++ detail
    where
      subject = maybe (maybe "" handleName handle) id file
      heading text = if null text then "" else text ++ ": "
      detail = if null description then "" else " (" ++ description ++ ")"

instance Exception IOException

ioError :: IOError -> IO a
ioError = throwIO

userError :: String -> IOError
userError text = IOError Nothing UserError "" text Nothing
