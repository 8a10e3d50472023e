-- | Prints what a function gives for each of its samples, or what it raises.
module Table (on, on2, row, samples) where

import Control.Exception

row :: Show a => String -> [a] -> IO ()
row name results = putStr name >> mapM_ (\x -> putChar ' ' >> (evaluate (whole (show x)) `catch` raised) >>= putStr) results >> putChar '\n'
  where
    whole text = length text `seq` text
    raised e = return ('!' : withoutPlace (takeWhile (/= '\n') (show (e :: SomeException))))

-- | GHC's vector starts a message with a place in its own source, and names a function of its own.
withoutPlace :: String -> String
withoutPlace text@('.' : '/' : _) = afterName text
withoutPlace text@('D' : 'a' : 't' : 'a' : '.' : 'V' : _) = afterName text
withoutPlace text = text

afterName :: String -> String
afterName (':' : ' ' : rest) = rest
afterName text = if null text then text else afterName (tail text)

on :: Show b => [a] -> String -> (a -> b) -> IO ()
on values name f = row name (map f values)

on2 :: Show c => [a] -> [b] -> String -> (a -> b -> c) -> IO ()
on2 xs ys name f = row name [f x y | x <- xs, y <- ys]

-- | Seeded lists over an alphabet, of these lengths.
samples :: Int -> [a] -> [Int] -> [[a]]
samples seed alphabet = cut (map pick (tail (iterate (\n -> (n * 1103515245 + 12345) `mod` 2147483648) seed)))
  where
    pick n = alphabet !! (n `div` 65536 `mod` length alphabet)
    cut _ [] = []
    cut stream (n : rest) = take n stream : cut (drop n stream) rest
