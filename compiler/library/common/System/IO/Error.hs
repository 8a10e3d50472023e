module System.IO.Error
  ( IOError, IOErrorType, userError, mkIOError, annotateIOError, ioError, catchIOError, tryIOError, modifyIOError
  , ioeGetErrorType, ioeGetLocation, ioeGetErrorString, ioeGetHandle, ioeGetFileName
  , ioeSetErrorType, ioeSetLocation, ioeSetErrorString, ioeSetHandle, ioeSetFileName
  , alreadyExistsErrorType, isAlreadyExistsErrorType, isAlreadyExistsError
  , doesNotExistErrorType, isDoesNotExistErrorType, isDoesNotExistError
  , alreadyInUseErrorType, isAlreadyInUseErrorType, isAlreadyInUseError
  , fullErrorType, isFullErrorType, isFullError
  , eofErrorType, isEOFErrorType, isEOFError
  , illegalOperationErrorType, isIllegalOperationErrorType, isIllegalOperation
  , permissionErrorType, isPermissionErrorType, isPermissionError
  , userErrorType, isUserErrorType, isUserError
  , resourceVanishedErrorType, isResourceVanishedErrorType, isResourceVanishedError
  ) where

import Base.Catch
import Base.IOError
import Base.Monad

mkIOError :: IOErrorType -> String -> Maybe Handle -> Maybe FilePath -> IOError
mkIOError kind location handle = IOError handle kind location ""

annotateIOError :: IOError -> String -> Maybe Handle -> Maybe FilePath -> IOError
annotateIOError e location handle file =
  e {errorLocation = location, errorHandle = handle <|> errorHandle e, errorFile = file <|> errorFile e}

catchIOError :: IO a -> (IOError -> IO a) -> IO a
catchIOError = catch

tryIOError :: IO a -> IO (Either IOError a)
tryIOError action = fmap Right action `catch` (return . Left)

modifyIOError :: (IOError -> IOError) -> IO a -> IO a
modifyIOError change action = action `catch` (ioError . change)

ioeGetErrorType :: IOError -> IOErrorType
ioeGetErrorType = errorType

ioeGetLocation, ioeGetErrorString :: IOError -> String
ioeGetLocation = errorLocation
ioeGetErrorString e = if isUserError e then errorDescription e else show (errorType e)

ioeGetHandle :: IOError -> Maybe Handle
ioeGetHandle = errorHandle

ioeGetFileName :: IOError -> Maybe FilePath
ioeGetFileName = errorFile

ioeSetErrorType :: IOError -> IOErrorType -> IOError
ioeSetErrorType e kind = e {errorType = kind}

ioeSetLocation, ioeSetErrorString, ioeSetFileName :: IOError -> String -> IOError
ioeSetLocation e location = e {errorLocation = location}
ioeSetErrorString e description = e {errorDescription = description}
ioeSetFileName e file = e {errorFile = Just file}

ioeSetHandle :: IOError -> Handle -> IOError
ioeSetHandle e handle = e {errorHandle = Just handle}

alreadyExistsErrorType, doesNotExistErrorType, alreadyInUseErrorType, fullErrorType :: IOErrorType
eofErrorType, illegalOperationErrorType, permissionErrorType :: IOErrorType
userErrorType, resourceVanishedErrorType :: IOErrorType
alreadyExistsErrorType = AlreadyExists
doesNotExistErrorType = NoSuchThing
alreadyInUseErrorType = ResourceBusy
fullErrorType = ResourceExhausted
eofErrorType = EndOfFile
illegalOperationErrorType = IllegalOperation
permissionErrorType = PermissionDenied
userErrorType = UserError
resourceVanishedErrorType = ResourceVanished

isAlreadyExistsErrorType, isDoesNotExistErrorType, isAlreadyInUseErrorType, isFullErrorType :: IOErrorType -> Bool
isEOFErrorType, isIllegalOperationErrorType, isPermissionErrorType :: IOErrorType -> Bool
isUserErrorType, isResourceVanishedErrorType :: IOErrorType -> Bool
isAlreadyExistsErrorType = (== AlreadyExists)
isDoesNotExistErrorType = (== NoSuchThing)
isAlreadyInUseErrorType = (== ResourceBusy)
isFullErrorType = (== ResourceExhausted)
isEOFErrorType = (== EndOfFile)
isIllegalOperationErrorType = (== IllegalOperation)
isPermissionErrorType = (== PermissionDenied)
isUserErrorType = (== UserError)
isResourceVanishedErrorType = (== ResourceVanished)

isAlreadyExistsError, isDoesNotExistError, isAlreadyInUseError, isFullError :: IOError -> Bool
isEOFError, isIllegalOperation, isPermissionError :: IOError -> Bool
isUserError, isResourceVanishedError :: IOError -> Bool
isAlreadyExistsError = isAlreadyExistsErrorType . errorType
isDoesNotExistError = isDoesNotExistErrorType . errorType
isAlreadyInUseError = isAlreadyInUseErrorType . errorType
isFullError = isFullErrorType . errorType
isEOFError = isEOFErrorType . errorType
isIllegalOperation = isIllegalOperationErrorType . errorType
isPermissionError = isPermissionErrorType . errorType
isUserError = isUserErrorType . errorType
isResourceVanishedError = isResourceVanishedErrorType . errorType
