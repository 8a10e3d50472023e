module Data.Containers.ListUtils (nubOrd, nubOrdOn, nubInt, nubIntOn) where

import qualified Data.IntSet as IntSet
import qualified Data.Set as Set

nubOrd :: Ord a => [a] -> [a]
nubOrd = nubOrdOn id

nubOrdOn :: Ord b => (a -> b) -> [a] -> [a]
nubOrdOn = unseen Set.member Set.insert Set.empty

nubInt :: [Int] -> [Int]
nubInt = nubIntOn id

nubIntOn :: (a -> Int) -> [a] -> [a]
nubIntOn = unseen IntSet.member IntSet.insert IntSet.empty

unseen :: (k -> set -> Bool) -> (k -> set -> set) -> set -> (a -> k) -> [a] -> [a]
unseen member insert none keyOf = go none
  where
    go _ [] = []
    go seen (x : xs) = let key = keyOf x in key `seq` if member key seen then go seen xs else x : go (insert key seen) xs
