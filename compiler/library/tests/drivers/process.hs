-- Ends in the way that its first argument names.
import Control.Exception
import Control.Monad
import Debug.Trace
import System.Environment
import System.Exit
import System.IO

data Trouble = Trouble Int deriving (Show)

instance Exception Trouble

main :: IO ()
main = getArgs >>= \(how : others) -> putStrLn "before" >> case how of
  "error" -> putStrLn ("lost" ++ errorWithoutStackTrace "said")
  "nested" -> errorWithoutStackTrace ("outer" ++ errorWithoutStackTrace "inner")
  "divide" -> print (1 `div` length others)
  "throw" -> throwIO (Trouble 1) `finally` putStrLn "cleaned"
  "fail" -> fail "failed"
  "exit" -> exitWith (ExitFailure 7)
  "success" -> exitSuccess >> putStrLn "after"
  "die" -> die "died"
  "trace" -> print (trace "traced" 1)
  "environment" -> do
    setEnv "ADDED" "a=b"
    print =<< mapM lookupEnv ["GIVEN", "ADDED", "ABSENT"]
    print =<< withArgs ["inner"] getArgs
    print =<< getArgs
    void (getEnv "ABSENT")
  "files" -> do
    writeFile "note.txt" "one\n\955"
    appendFile "note.txt" "two"
    print =<< readFile' "note.txt"
    withFile "note.txt" ReadMode $ \file -> do
      print =<< sequence [hGetLine file, fmap pure (hLookAhead file), hGetLine file]
      void (hGetLine file)
  _ -> do
    line <- getLine
    number <- readLn
    rest <- getContents
    print (line, number :: Int, lines rest)
