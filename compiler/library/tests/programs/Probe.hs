-- | What the test programs share.
module Probe (probe, attempt, randoms) where

import Control.Exception

-- | Prints as much of a value as there is, and then the first line of what it raises.
probe :: Show a => a -> IO ()
probe x = attempt (mapM_ putChar (show x) >> putChar '\n')

attempt :: IO () -> IO ()
attempt action = action `catch` \e -> putStrLn ("raises " ++ takeWhile (/= '\n') (show (e :: SomeException)))

-- | Numbers from 0 to 32767.
randoms :: Int -> [Int]
randoms seed = map (`div` 65536) (tail (iterate (\n -> (n * 1103515245 + 12345) `mod` 2147483648) seed))
