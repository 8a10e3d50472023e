-- with: SET=Data.Set
-- with: SET=Data.IntSet INT=1
{-# LANGUAGE CPP #-}
import Control.DeepSeq
import Control.Monad
import Data.Functor.Classes
import Data.List (sort)
import Probe
import SET ((\\))
import qualified SET as S

numbers :: Int -> Int -> [Int]
numbers seed n = [if r `mod` 9 == 0 then (r - 16000) * 2 ^ 48 else r `mod` (2 * n) - n | r <- take n (randoms seed)]

main :: IO ()
main = forM_ (zip [1 ..] [(0, 0), (0, 3), (1, 1), (3, 40), (90, 4), (25, 30)]) $ \(seed, (m, n)) -> do
  let (a, b) = (S.fromList (numbers seed m), S.fromList (numbers (seed + 50) n))
  mapM_ probe
    [ S.empty, S.singleton m, S.fromAscList (sort (numbers seed m)), S.fromDistinctAscList (S.toAscList a), S.fromList (S.elems a ++ S.elems b)
    , S.union a b, S.unions [a, b], a \\ b, S.difference b a, S.intersection a b, S.filter odd a, S.map (`div` 3) a, S.mapMonotonic succ a
    , S.deleteMin a, S.deleteMax a, a <> b, mconcat [a, b], S.unions (S.splitRoot a), read (show a), force a ]
  forM_ (take 2 (S.toList a) ++ [minBound, -1, 0, 5, maxBound]) $ \i -> do
    probe (S.insert i a, S.delete i a, S.alterF (\present -> [not present, present]) i a, S.member i a, S.notMember i a)
    probe (S.lookupLT i a, S.lookupLE i a, S.lookupGT i a, S.lookupGE i a, S.split i a, S.splitMember i a)
  probe [(S.isSubsetOf p q, S.isProperSubsetOf p q, S.disjoint p q, p == q, compare p q) | p <- [a, b, S.filter odd a], q <- [a, b \\ a, a <> b]]
  probe (S.null a, S.size a, S.partition odd a, S.toDescList a, S.minView a, S.maxView a, Just a)
  probe (S.foldr (-) 0 a, S.foldr' (-) 0 a, S.fold (-) 0 a, S.foldl (-) 0 a, S.foldl' (-) 0 a)
  mapM_ probe [S.findMin a, S.findMax a] >> mapM_ probe [S.deleteFindMin a, S.deleteFindMax a]
#ifndef INT
  probe (S.valid (S.fromList (S.elems a ++ S.elems b)), S.fromDescList (S.toDescList a), S.fromDistinctDescList (S.toDescList a), S.lookupMin a, S.lookupMax a)
  probe (S.powerSet (S.take 3 a), S.cartesianProduct (S.take 3 a) b, S.disjointUnion a b, eq1 a b, compare1 a b, showsPrec1 11 a "")
  probe (S.takeWhileAntitone (< 0) a, S.dropWhileAntitone (< 0) a, S.spanAntitone (< 3) a, sum a, elem 1 a, maximum a)
  forM_ [-1, 0, 1, S.size a] $ \i -> do
    probe (S.drop i a, S.splitAt i a, S.lookupIndex i a, S.findIndex i a)
    probe (S.elemAt i a) >> probe (S.deleteAt i a)
#endif
