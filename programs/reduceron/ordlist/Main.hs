{-# LANGUAGE CPP #-}

-- | Checks that insertion keeps a list in order, for every list of Booleans up to some depth.
-- The depth is a Peano number, so the program does no arithmetic.
-- It follows the structure of the authors' own program, as published with Naylor's thesis (York, YCST-2009-02).
module Main (main) where

#ifndef DEPTH
#define DEPTH S (S (S (S (S (S (S (S (S (S (S Z))))))))))
#endif

data Nat = Z | S Nat

-- | Implication, which is also the order on Booleans.
implies :: Bool -> Bool -> Bool
implies False _ = True
implies True conclusion = conclusion

ordered :: [Bool] -> Bool
ordered (x : y : ys) = x `implies` y && ordered (y : ys)
ordered _ = True

insert :: Bool -> [Bool] -> [Bool]
insert x [] = [x]
insert x (y : ys)
  | x `implies` y = x : y : ys
  | otherwise = y : insert x ys

keepsOrder :: Bool -> [Bool] -> Bool
keepsOrder x xs = ordered xs `implies` ordered (insert x xs)

-- | The shorter lists are computed three times over: sharing them would outgrow the heap.
lists :: Nat -> [[Bool]]
lists Z = [[]]
lists (S n) = lists n ++ map (False :) (lists n) ++ map (True :) (lists n)

holdsTo :: Nat -> Bool
holdsTo depth = and [keepsOrder x xs | x <- [False, True], xs <- lists depth]

main :: IO ()
main = print (if holdsTo (DEPTH) then 1 else 0 :: Int)
