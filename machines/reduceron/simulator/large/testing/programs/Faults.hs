-- What the machine itself raises, as a program sees it. The test limits the stack.
module Main (main) where

import Control.Exception
import Debug.Trace

report :: String -> Int -> IO ()
report name value = do
  outcome <- try (evaluate value)
  putStrLn (name ++ ": " ++ either (\e -> show (e :: SomeException)) show outcome)

depth :: Int -> Int
depth 0 = 0
depth n = 1 + depth (n - 1)

main :: IO ()
main = do
  report "itself" (let x = x + 1 in x)
  report "its own field" (let (a, b) = (b, a) in a)
  report "its own length" (let xs = replicate (length xs) 'x' in length xs)
  let once = trace "evaluated" (depth 100) `seq` throw Overflow
  report "first" once
  report "again" once
  report "a cycle" (let xs = 1 : map (* 2) xs in xs !! 40)
  report "a million deep" (foldr (+) 0 [1 .. 1000000])
  report "without end" (depth (-1))
