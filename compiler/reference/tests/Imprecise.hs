import Control.Exception

-- | Denotes three exceptions.
ambiguous :: Int
ambiguous = if throw Overflow then throw Underflow else 1 + throw Denormal

-- | Effects happen in order, so this raises only its first.
ordered :: IO ()
ordered = throwIO LossOfPrecision >> putStrLn "unreached" >> throw DivideByZero

report :: ArithException -> IO ()
report = print

main :: IO ()
main = do
  putStrLn "before"
  (evaluate ambiguous >> return ()) `catch` report
  ordered `catch` report
