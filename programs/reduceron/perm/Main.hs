{-# LANGUAGE CPP #-}

-- | Finds the least of the numbers from N down to 1 by permutation sort.
-- It follows the structure of the authors' own program, as published with Naylor's thesis (York, YCST-2009-02).
module Main (main) where

#ifndef N
#define N 9
#endif

-- | A search takes what to do with each answer, and what to do when there are no more.
-- The first is in turn given what to do if it rejects the answer.
type Search a r = (a -> r -> r) -> r -> r

-- | Every way to put an element into a list.
insertions :: a -> [a] -> Search [a] r
insertions x [] succeed backtrack = succeed [x] backtrack
insertions x (y : ys) succeed backtrack =
  succeed (x : y : ys) (insertions x ys (\zs next -> succeed (y : zs) next) backtrack)

permutations :: [a] -> Search [a] r
permutations [] succeed backtrack = succeed [] backtrack
permutations (x : xs) succeed backtrack = permutations xs (\ys next -> insertions x ys succeed next) backtrack

ordered :: [Int] -> Bool
ordered (x : y : ys) = x <= y && ordered (y : ys)
ordered _ = True

sort :: [Int] -> [Int]
sort xs = permutations xs (\ys next -> if ordered ys then ys else next) []

countdown :: Int -> [Int]
countdown 0 = []
countdown n = n : countdown (n - 1)

main :: IO ()
main = print (head (sort (countdown N)))
