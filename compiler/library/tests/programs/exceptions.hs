{-# LANGUAGE ScopedTypeVariables #-}

import Control.Applicative
import Control.Exception
import Control.Monad
import Data.IORef
import Probe
import System.Exit
import System.IO
import System.IO.Error

data Trouble = Small | Big Int deriving (Show)

instance Exception Trouble

data Record = One {field :: Int} | Other

classify :: IO a -> IO ()
classify action = (action >> putStrLn "nothing") `catches`
  [ Handler (\(e :: Trouble) -> putStrLn ("trouble " ++ show e))
  , Handler (\(e :: ArithException) -> putStrLn ("arithmetic " ++ show e))
  , Handler (\(ErrorCall text) -> putStrLn ("error " ++ text))
  , Handler (\(e :: IOException) -> putStrLn ("io " ++ show e))
  , Handler (\(e :: ExitCode) -> putStrLn ("exit " ++ show e))
  , Handler (\(e :: AsyncException) -> putStrLn ("async " ++ show e))
  , Handler (\(_ :: PatternMatchFail) -> putStrLn "match")
  , Handler (\(_ :: RecSelError) -> putStrLn "selector")
  , Handler (\(_ :: RecConError) -> putStrLn "construction") ]

main :: IO ()
main = do
  mapM_ (classify . evaluate)
    [throw (Big 1), 1 `div` 0, error "said", undefined, let Just n = Nothing in n, field Other, field One {}, length [undefined]]
  mapM_ classify [throwIO Small, fail "failed", mzero, exitWith (ExitFailure 3), exitWith (ExitFailure 0), throwIO UserInterrupt]
  classify (throwIO (toException Overflow))
  classify (evaluate (throwIO Small :: IO ()))
  classify (evaluate (mapException (\(e :: ArithException) -> ErrorCall (show e)) (1 `mod` 0)))
  classify (evaluate (mapException (\(_ :: ArithException) -> Small) (error "kept")))
  classify (fail "first" <|> putStrLn "second")
  classify (throwIO Small <|> putStrLn "second")

  let again = throw (Big 2) + 1 :: Int
  replicateM_ 2 (classify (evaluate again))
  tryJust (\e -> case e of { Big n -> Just n; Small -> Nothing }) (evaluate again) >>= print
  classify (handleJust (\(e :: Trouble) -> Nothing) return (evaluate again))
  classify (throwIO Small `catch` \(_ :: Trouble) -> throwIO (Big 3))

  events <- newIORef []
  let note text = modifyIORef events (++ [text])
  classify (bracket (note "open" >> return "it") (note . ("close " ++)) (\_ -> note "use" >> throwIO Small))
  classify (bracketOnError (return ()) (\_ -> note "never") return `finally` note "finally")
  classify (mask (\restore -> restore (fail "inner") `onException` note "cleaned"))
  readIORef events >>= print

  -- The unfinished part of a string that raises is lost, by an amount that depends on the buffering.
  classify (putStrLn ("lost\nalso lost" ++ show again))
  hSetBuffering stdout LineBuffering
  classify (putStrLn ("kept\nlost" ++ show again))
  hSetBuffering stdout NoBuffering
  classify (putStrLn ("kept\nalso kept" ++ show again))

  Left missing <- tryIOError (readFile "no/such/file")
  probe (missing, isDoesNotExistError missing, ioeGetFileName missing, ioeGetErrorString missing, ioeSetLocation missing "here")
  mapM_ attempt [void getLine, void getChar, void (hGetLine stdout), hPutStr stdin "x", void (readIO "x" :: IO Int)]
  isEOF >>= print
  _ <- getContents
  attempt (void getContents)
