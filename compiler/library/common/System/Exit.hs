module System.Exit (ExitCode (..), exitWith, exitFailure, exitSuccess, die) where

import Base.Exception
import Base.IO
import Base.IOError

exitWith :: ExitCode -> IO a
exitWith (ExitFailure 0) = ioError (IOError Nothing InvalidArgument "exitWith" "ExitFailure 0" Nothing)
exitWith code = throwIO code

exitFailure, exitSuccess :: IO a
exitFailure = throwIO (ExitFailure 1)
exitSuccess = throwIO ExitSuccess

die :: String -> IO a
die message = hPutStrLn stderr message >> exitFailure
