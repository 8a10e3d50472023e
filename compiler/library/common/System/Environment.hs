module System.Environment
  ( getArgs, getProgName, getEnv, lookupEnv, setEnv, unsetEnv, getEnvironment, withArgs, withProgName
  ) where

import Base.Catch
import Base.Effects
import Base.IO
import Base.IOError

foreign import prim "argumentCount" argumentCount :: IO Int
foreign import prim "argument" argument :: Int -> IO String
foreign import prim "environmentCount" environmentCount :: IO Int
foreign import prim "environment" environmentEntry :: Int -> IO String

-- What the run was given is copied on first use, so that a program can change it.

arguments :: IORef [String]
arguments = unsafePerformIO (listed argumentCount argument >>= newIORef)

name :: IORef String
name = unsafePerformIO (programName >>= newIORef)

variables :: IORef [(String, String)]
variables = unsafePerformIO (listed environmentCount environmentEntry >>= newIORef . map binding)
  where
    binding entry = fmap (drop 1) (break (== '=') entry)

listed :: IO Int -> (Int -> IO String) -> IO [String]
listed count item = count >>= \n -> mapM item [0 .. n - 1]

getArgs :: IO [String]
getArgs = readIORef arguments

getProgName :: IO String
getProgName = readIORef name

withArgs :: [String] -> IO a -> IO a
withArgs = during arguments

withProgName :: String -> IO a -> IO a
withProgName = during name

during :: IORef v -> v -> IO a -> IO a
during ref value action = do
  restore <- fmap (writeIORef ref) (readIORef ref)
  writeIORef ref value
  (action `onException` restore) <* restore

getEnvironment :: IO [(String, String)]
getEnvironment = readIORef variables

lookupEnv :: String -> IO (Maybe String)
lookupEnv key = fmap (lookup key) getEnvironment

getEnv :: String -> IO String
getEnv key = lookupEnv key >>= maybe (ioError missing) return
  where
    missing = IOError Nothing NoSuchThing "getEnv" "no environment variable" (Just key)

setEnv :: String -> String -> IO ()
setEnv key value
  | null key || '=' `elem` key = ioError (IOError Nothing InvalidArgument "setEnv" "" Nothing)
  | otherwise = do
      others <- fmap (filter ((/= key) . fst)) getEnvironment
      writeIORef variables (others ++ [(key, value) | not (null value)])

unsetEnv :: String -> IO ()
unsetEnv key = setEnv key ""
