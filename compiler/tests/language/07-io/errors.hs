import Control.Exception
import System.IO.Error
main = do
  (ioError (userError "first") >> putStrLn "not reached") `catchIOError` print
  result <- tryIOError (do { Just n <- return (Nothing :: Maybe Int); return n })
  putStrLn (either (\e -> "user error: " ++ show (isUserError e)) show result)
  try (evaluate (1 `div` 0)) >>= \r -> print (r :: Either ArithException Int)
  (putStrLn "body" `finally` putStrLn "finally")
