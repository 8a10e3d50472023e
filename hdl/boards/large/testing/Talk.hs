-- Reads, writes more than a frame of calls at once, asks the host for a cosine, and uses every arithmetic unit.
import System.Exit (ExitCode (ExitFailure), exitWith)

main :: IO ()
main = do
  name <- getLine
  putStrLn ("Hello from the circuit, " ++ name ++ "!")
  let n = length name
  print (sum [i * i `div` n | i <- [1 .. 60]] * 1000000007)
  print (truncate (1000 * sqrt (cos (fromIntegral n) / 7 * 3 + 2 :: Double)) :: Int)
  exitWith (ExitFailure n)
