-- Ways to consume a long list that must all run in flat memory. The arguments are the way and the length.
module Main (main) where

import Control.Exception
import Control.Monad
import Control.Monad.ST
import Data.Char
import Data.IORef
import Data.List
import Data.STRef
import System.Environment

data Parse = Parse {items :: [Int], ending :: String}

total :: [Int] -> Int
total = foldl' (+) 0

constant :: [Int]
constant = [1 ..]

parse :: [Int] -> Parse
parse [] = Parse [] "end"
parse (x : xs) = let rest = parse xs in Parse (x : items rest) (ending rest)

triple :: [Int] -> ([Int], Bool, String)
triple [] = ([], True, "end")
triple (x : xs) = let (ys, flag, end) = triple xs in (x : ys, flag, end)

nested :: [Int] -> (([Int], Bool), String)
nested [] = (([], True), "end")
nested (x : xs) = let ((ys, flag), end) = nested xs in ((x : ys, flag), end)

optional :: [Int] -> Maybe ([Int], String)
optional [] = Just ([], "end")
optional (x : xs) = let Just (ys, end) = optional xs in Just (x : ys, end)

projected :: [Int] -> ([Int], String)
projected [] = ([], "end")
projected (x : xs) = let pair = projected xs in (x : fst pair, snd pair)

run :: String -> Int -> IO ()
run way n = case way of
  "interact" -> interact (map toUpper)
  "lines" -> interact (unlines . map (show . length) . lines)
  "words" -> interact (show . length . words)
  "getChar" -> replicateM_ n (getChar >>= putChar)
  "span" -> let (front, back) = span (< n) [1 .. n] in print (total front) >> print back
  "splitAt" -> let (front, back) = splitAt (n - 1) [1 .. n] in print (total front) >> print back
  "group" -> print (map length (group (replicate n 'a' ++ "b")))
  "record" -> let parsed = parse [1 .. n] in print (total (items parsed)) >> putStrLn (ending parsed)
  "triple" -> let (xs, flag, end) = triple [1 .. n] in print (total xs) >> print (flag, end)
  "nested" -> let ((xs, flag), end) = nested [1 .. n] in print (total xs) >> print (flag, end)
  "optional" -> let Just (xs, end) = optional [1 .. n] in print (total xs) >> putStrLn end
  "projected" -> case projected [1 .. n] of (xs, end) -> print (total xs) >> putStrLn end
  "constant" -> print (total (takeWhile (<= n) constant))
  "foldM" -> foldM (\sofar x -> return $! sofar + x) 0 [1 .. n] >>= print
  "IORef" -> do
    ref <- newIORef 0
    forM_ [1 .. n] (\x -> modifyIORef' ref (+ x))
    readIORef ref >>= print
  "ST" -> print (runST (newSTRef 0 >>= \ref -> forM_ [1 .. n] (\x -> modifySTRef' ref (+ x)) >> readSTRef ref))
  "catch" -> forM_ [1 .. n] (\x -> void (evaluate (x `div` 0)) `catch` \DivideByZero -> putChar '!')
  _ -> error way

main :: IO ()
main = do
  [way, n] <- getArgs
  run way (read n)
