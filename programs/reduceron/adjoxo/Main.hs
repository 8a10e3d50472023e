{-# LANGUAGE CPP #-}

-- | Adjudicates a game of noughts and crosses by minimax.
-- Prints 1 if crosses, who move next, can force a win, -1 if noughts can, and 0 for a draw.
-- It follows the structure of the authors' own program, as published with Naylor's thesis (York, YCST-2009-02).
module Main (main) where

#ifndef CROSSES
#define CROSSES []
#endif
#ifndef NOUGHTS
#define NOUGHTS []
#endif

-- | Squares, numbered from 1 to 9 by rows, in ascending order.
type Region = [Int]

data Outcome = Loss | Draw | Win

opposite :: Outcome -> Outcome
opposite Loss = Win
opposite Draw = Draw
opposite Win = Loss

-- | A win does not look at the alternative, which is the search's only cut-off.
better :: Outcome -> Outcome -> Outcome
better Win _ = Win
better Loss other = other
better Draw Win = Win
better Draw _ = Draw

insert :: Int -> Region -> Region
insert x [] = [x]
insert x (y : ys)
  | x <= y = x : y : ys
  | otherwise = y : insert x ys

without :: Region -> Region -> Region
without [] _ = []
without xs [] = xs
without (x : xs) (y : ys) = case compare x y of
  LT -> x : without xs (y : ys)
  EQ -> without xs ys
  GT -> without (x : xs) ys

hasLine :: Region -> Bool
hasLine side = any (\line -> null (line `without` side)) winningLines

winningLines :: [Region]
winningLines = [[1, 2, 3], [4, 5, 6], [7, 8, 9], [1, 4, 7], [2, 5, 8], [3, 6, 9], [1, 5, 9], [3, 5, 7]]

-- | The outcome for the side that is about to move.
analyse :: Region -> Region -> Outcome
analyse mover opponent
  | hasLine opponent = Loss
  | null free = Draw
  | otherwise = foldr1 better [opposite (analyse opponent (insert square mover)) | square <- free]
  where
    free = [1 .. 9] `without` mover `without` opponent

score :: Outcome -> Int
score Loss = -1
score Draw = 0
score Win = 1

main :: IO ()
main = print (score (analyse CROSSES NOUGHTS))
