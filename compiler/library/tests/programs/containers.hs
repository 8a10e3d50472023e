import Control.Monad
import qualified Data.IntMap as IntMap
import qualified Data.IntSet as IntSet
import qualified Data.Map as Map
import qualified Data.Map.Strict as Strict
import qualified Data.Set as Set
import Data.Tree
import Probe

sample :: Int -> Int -> Map.Map Int Int
sample seed n = Map.fromListWith (-) (zip (map (`mod` (2 * n + 1)) (take n (randoms seed))) [1 ..])

-- | Whether a tree is sound, and a number that depends on all that it holds.
digest :: Map.Map Int Int -> (Bool, Int)
digest m = (Map.valid m, Map.foldlWithKey' (\total key x -> (total * 31 + key * 7 + x) `mod` 1000003) (Map.size m) m)

main :: IO ()
main = do
  forM_ [(0, 5), (3, 200), (150, 4), (60, 70)] $ \(m, n) -> do
    let (a, b) = (sample 1 m, sample 2 n)
        halve x = if even x then Just (x `div` 2) else Nothing
    print $ map digest
      [ a <> b, Map.unionWith (-) a b, a Map.\\ b, Map.intersectionWith (-) a b, Map.differenceWith (const halve) a b
      , foldr Map.delete b (Map.keys a), Map.mapMaybe halve b, fst (Map.split 9 b), snd (Map.partition odd b), Map.drop 2 b
      , foldr (Map.alter (maybe (Just 0) halve)) a [1 .. 40], Map.mapKeysWith (-) (`div` 3) b, Map.deleteMin a, Map.deleteAt 1 b
      , Map.fromAscListWith (-) [(key `div` 4, x) | (key, x) <- Map.toList b], Map.restrictKeys b (Map.keysSet a)
      , snd (Map.mapAccumRWithKey (\s key x -> (s + key, s - x)) 0 b), Map.updateMax halve b, Map.compose a b
      , Map.mergeWithKey (\_ x y -> halve (x + y)) (Map.filter odd) (fmap negate) a b, Strict.unionsWith (-) [a, b, b] ]
    probe (Map.lookupLT 5 b, Map.lookupGE 5 b, Map.lookupMax a, Map.elemAt 1 b, Map.lookupIndex 8 b, Map.disjoint a b, compare a b)

  let small = Map.fromList [(2, "b"), (1, "a"), (2, "c")]
  probe (Just small, read (show small) == small, Map.foldr (++) "" small, Map.toDescList small, sequence small, Map.minViewWithKey small)
  probe (Map.insertLookupWithKey (const (++)) 1 "x" small, Map.updateLookupWithKey (\_ _ -> Just "y") 1 small)
  probe (Map.size (Map.insert 3 undefined small), Map.size (Map.adjust undefined 1 small), Map.size (Map.map undefined small))
  mapM_ (probe . Map.size . ($ small)) [Strict.insert 3 (error "insert"), Strict.adjust (error "adjust") 1, Strict.map (error "map")]
  mapM_ probe [small Map.! 7, snd (Map.findMin (Map.filter null small))]

  let set = Set.fromList "hello"
  probe (set, Set.powerSet (Set.take 3 set), Set.map (> 'h') set, Set.splitMember 'h' set, Set.maxView set, foldr (:) "" set, maximum set)
  probe (set Set.\\ Set.fromList "lo", Set.fromList "eh" `Set.isSubsetOf` set, Set.cartesianProduct (Set.singleton 1) set)
  let ints = IntMap.fromListWith (++) [(3, "a"), (-1, "b"), (3, "c")]
  probe (ints, IntMap.keysSet ints, IntMap.updateLookupWithKey (\_ _ -> Just "y") 3 ints, IntSet.fold (:) [] (IntSet.fromList [2, -2]))
  probe (ints IntMap.! 0)

  let tree = unfoldTree (\n -> (n, [m | m <- [2 * n, 2 * n + 1], m < 7])) (1 :: Int)
  probe (tree, flatten tree, levels tree, sum tree, flatten (tree >>= \n -> Node n [pure 0]))
  putStr (drawForest [fmap show tree, Node "two\nlines" []])
