{-# LANGUAGE CPP #-}

-- | Counts the solutions of N word sums, in which each letter stands for a different digit.
-- It follows the structure of the authors' own program, as published with Naylor's thesis (York, YCST-2009-02).
module Main (main) where

import Data.List ((\\))

#ifndef N
#define N 6
#endif

-- | Two addends and their total, each with its least significant letter first.
data Sum = Sum String String String

type Bindings = [(Char, Int)]

sums :: [Sum]
sums =
  [ Sum "WALES" "ITALY" "SPAIN",
    Sum "SPAIN" "ITALY" "SIRAP",
    Sum "SPAIN" "ATLAM" "SIRAP",
    fromTheRight "NORWAY" "PRAGUE" "EUROPE",
    fromTheRight "ANDORA" "PRAGUE" "ENGLAND",
    fromTheRight "SICILY" "LONDON" "ANDORA"
  ]
  where
    fromTheRight xs ys zs = Sum (reverse xs) (reverse ys) (reverse zs)

-- | Every way for a letter to stand for one of these digits.
bind :: Char -> [Int] -> Bindings -> [Bindings]
bind letter digits bindings = case lookup letter bindings of
  Just digit -> [bindings | digit `elem` digits]
  Nothing -> [(letter, digit) : bindings | digit <- digits \\ map snd bindings]

digitOf :: Char -> Bindings -> Int
digitOf letter bindings = case lookup letter bindings of
  Just digit -> digit
  Nothing -> error "unbound letter"

-- | Tens and units, by repeated subtraction.
divideByTen :: Int -> (Int, Int)
divideByTen n
  | n <= 9 = (0, n)
  | otherwise = let (tens, units) = divideByTen (n - 10) in (tens + 1, units)

-- | Every way to complete the remaining columns, given the carry into them.
solve :: String -> String -> String -> Int -> Bindings -> [Bindings]
solve [] [] [] carry bindings = [bindings | carry == 0]
solve [] [] [z] carry bindings = if carry == 1 then bind z [1] bindings else []
solve (x : xs) (y : ys) (z : zs) carry bindings =
  [ solution
    | withX <- bind x digits bindings,
      withY <- bind y digits withX,
      let (tens, units) = divideByTen (digitOf x withY + digitOf y withY + carry),
      withZ <- bind z [units] withY,
      solution <- solve xs ys zs tens withZ
  ]
  where
    digits = if null xs then [1 .. 9] else [0 .. 9]
solve _ _ _ _ _ = []

main :: IO ()
main = print (sum [length (solve xs ys zs 0 []) | Sum xs ys zs <- take N sums])
