-- with: MAP=Data.Map.Lazy MERGE=Data.Map.Merge.Lazy
-- with: MAP=Data.Map.Strict MERGE=Data.Map.Merge.Strict STRICT=1
-- with: MAP=Data.IntMap.Lazy MERGE=Data.IntMap.Merge.Lazy INT=1
-- with: MAP=Data.IntMap.Strict MERGE=Data.IntMap.Merge.Strict INT=1 STRICT=1
{-# LANGUAGE CPP #-}
import qualified Control.Category as C
import Control.DeepSeq
import Control.Monad
import Data.Functor.Classes
import Data.Semigroup (stimes)
import MAP ((!), (!?), (\\))
import qualified MAP as M
import MERGE
import Probe
#ifdef INT
import qualified Data.IntSet as S

type Table = M.IntMap Int
#else
import qualified Data.Set as S

type Table = M.Map Int Int
#endif

-- | Keys of both signs, close together or as far apart as they can be.
pairs :: Int -> Int -> [(Int, Int)]
pairs seed n = zip (map key (take n (randoms seed))) [1 ..]
  where
    key r = case r `mod` 16 of
      0 -> minBound + r `div` 16 `mod` 3
      1 -> maxBound - r `div` 16 `mod` 3
      2 -> (r `div` 16 `mod` 9 - 4) * 2 ^ (r `div` 256 `mod` 60)
      _ -> r `div` 16 `mod` (2 * n) - n

halve :: Int -> Maybe Int
halve x = if even x then Just (x `div` 2) else Nothing

logged :: a -> b -> ([a], b)
logged note x = ([note], x)

-- | Everything that makes a map, given a function that each new value goes through.
makers :: (Int -> Int) -> Table -> Table -> Int -> [Table]
makers new a b k =
  [ M.singleton k (new 1), M.fromSet new (M.keysSet a), M.fromList [(key, new x) | (key, x) <- M.toList b ++ M.toList a]
  , M.fromListWith two crowded, M.fromListWithKey three crowded, M.fromAscList (map (fmap new) crowded)
  , M.fromAscListWith two crowded, M.fromAscListWithKey three crowded, M.fromDistinctAscList (map (fmap new) (M.assocs a))
  , M.insert k (new 1) a, M.insertWith two k 7 a, M.insertWithKey three k 7 a, snd (M.insertLookupWithKey three k 7 a)
  , M.adjust new k a, M.adjustWithKey two k a, M.update some k a, M.updateWithKey keyed k a
  , snd (M.updateLookupWithKey keyed k a), M.alter (maybe (Just (new 0)) some) k a
  , snd (M.alterF (\old -> logged old (maybe (Just (new 0)) some old)) k a)
  , M.updateMin some a, M.updateMax some a, M.updateMinWithKey keyed a, M.updateMaxWithKey keyed a
  , M.unionWith two a b, M.unionWithKey three a b, M.unionsWith two [a, b, a], M.differenceWith keyed a b
  , M.differenceWithKey (\key x -> keyed (key + x)) a b, M.intersectionWith two a b, M.intersectionWithKey three a b
  , M.mergeWithKey (\key x -> keyed (key + x)) (M.filter odd) (fmap negate) a b
  , M.map new a, M.mapWithKey two a, snd (M.traverseWithKey (\key -> logged key . two key) a)
  , snd (M.traverseMaybeWithKey (\key -> logged key . keyed key) a), snd (M.mapAccum (\s x -> (s + x, two s x)) 0 a)
  , snd (M.mapAccumWithKey (\s key x -> (s + key, two s x)) 0 a), snd (M.mapAccumRWithKey (\s key x -> (s + key, two s x)) 0 a)
  , M.mapKeysWith two (`div` 4) a, M.mapMaybe some a, M.mapMaybeWithKey keyed a
  , fst (M.mapEither (\x -> maybe (Right x) Left (some x)) a), snd (M.mapEitherWithKey (\key x -> maybe (Left x) Right (keyed key x)) a)
  , merge (mapMissing two) dropMissing (zipWithMatched (\_ x _ -> x)) a b, merge preserveMissing preserveMissing (zipWithMatched three) a b
  , merge (filterMissing (<)) (mapMaybeMissing keyed) (zipWithMaybeMatched (\_ -> keyed)) a b
  , merge (mapWhenMissing new preserveMissing) dropMissing (mapWhenMatched new (zipWithMatched (\_ -> (-)))) a b
#ifndef INT
  , M.fromDescList (map (fmap new) (reverse crowded)), M.fromDescListWith two (reverse crowded), M.fromDescListWithKey three (reverse crowded)
  , M.fromDistinctDescList (map (fmap new) (M.toDescList a)), M.updateAt keyed (M.size a `div` 2) a
#endif
  ]
  where
    crowded = [(key `div` 4, x) | (key, x) <- M.toAscList a]
    two x y = new (x - 2 * y)
    three key x = two (key + x)
    some x = new <$> halve x
    keyed key x = some (key - x)

main :: IO ()
main = do
  forM_ (zip [1 ..] [(0, 0), (0, 3), (1, 1), (2, 1), (3, 40), (40, 4), (25, 30), (8, 8)]) $ \(seed, (m, n)) -> do
    let (a, b) = (M.fromList (pairs seed m), M.fromList (pairs (seed + 50) n)) :: (Table, Table)
        k = head (drop (m `div` 3) (M.keys a) ++ [0])
        spots = [k, k + 1, minBound, maxBound, 0, -1, 77]
    forM_ (makers id a b k) $ \made -> probe (made, made == M.fromList (M.toList made), all (`M.member` made) (M.keys made))
    forM_ spots $ \i -> do
      probe (M.lookup i a, a !? i, M.member i a, M.notMember i a, M.findWithDefault 0 i a, a ! i)
      probe (M.lookupLT i a, M.lookupLE i a, M.lookupGT i a, M.lookupGE i a, M.split i a, M.splitLookup i a)
      probe (M.delete i a, M.insertLookupWithKey (const (-)) i 9 a, M.updateLookupWithKey (const halve) i a, M.alterF (\old -> [Nothing, Just 1, old]) i a)
    mapM_ probe
      [ M.union a b, M.unions [b, a], a \\ b, M.difference b a, M.intersection a b, M.compose a b, M.restrictKeys a (M.keysSet b)
      , M.withoutKeys a (S.fromList spots), M.filter odd a, M.filterWithKey (<) a, M.mapKeys (`div` 3) a, M.mapKeysMonotonic pred (M.delete minBound a)
      , M.deleteMin a, M.deleteMax a, a <> b, mconcat [a, b], stimes 2 a, M.unions (M.splitRoot a), read (show a), force a, 1 <$ a, M.empty ]
    probe (M.null a, M.size a, M.disjoint a b, M.disjoint a (b \\ a), M.partition odd a, M.partitionWithKey (<) a, compare a b, Just a)
    probe [(M.isSubmapOf p q, M.isProperSubmapOf p q, M.isSubmapOfBy (<=) p q, M.isProperSubmapOfBy (<=) p q) | p <- [a, b, M.filter odd a], q <- [a, M.union b a]]
    probe (M.foldr (:) [] a, M.foldl (flip (:)) [] a, M.foldr' (-) 0 a, M.foldl' (-) 0 a, M.foldMapWithKey (\key x -> [key, x]) a, M.elems a, M.toDescList a)
    probe (M.foldrWithKey (\key x r -> key - x - r) 0 a, M.foldrWithKey' (\key x r -> key - x - r) 0 a, M.foldlWithKey (\r key x -> key - x - r) 0 a, M.foldlWithKey' (\r key x -> key - x - r) 0 a)
    probe (sum a, foldMap show a, elem 2 a, traverse (join logged) a, M.traverseWithKey logged a, eq1 a b, compare1 a b, showsPrec1 11 a "")
    probe (M.lookupMin a, M.lookupMax a, M.minView a, M.maxView a, M.minViewWithKey a, M.maxViewWithKey a)
    mapM_ probe [M.findMin a, M.findMax a] >> mapM_ probe [M.deleteFindMin a, M.deleteFindMax a]
    probe (mergeA (traverseMissing logged) (filterAMissing (\_ -> pure . odd)) (zipWithAMatched (\key x -> logged key . (x -))) a b)
    probe (mergeA (traverseMaybeMissing (\key -> logged key . halve)) dropMissing (zipWithMaybeAMatched (\key x -> logged key . halve . (x -))) a b)
    probe (merge (mapMaybeMissing (const halve) C.. mapMissing (+)) (liftM2 (+) preserveMissing (pure 1)) (zipWithMatched (\_ -> (-)) >>= pure . negate) a b)
    probe (runWhenMissing (mapMissing (+)) k 1 :: [Maybe Int], runWhenMatched (zipWithMatched (\_ -> (+))) k 1 2 :: [Maybe Int])
#ifndef STRICT
    probe (merge (lmapWhenMissing succ preserveMissing) dropMissing (contramapFirstWhenMatched succ (contramapSecondWhenMatched negate (zipWithMatched (\_ -> (*))))) a b)
#endif
#ifndef INT
    probe (all M.valid (makers id a b k), M.takeWhileAntitone (< k) a, M.dropWhileAntitone (< k) a, M.spanAntitone (<= k) a)
    forM_ [-1, 0, 1, M.size a - 1, M.size a] $ \i -> do
      probe (M.take i a, M.drop i a, M.splitAt i a, M.lookupIndex i a, M.findIndex i a)
      probe (M.elemAt i a) >> probe (M.deleteAt i a)
#ifdef STRICT
    probe (merge preserveMissing' dropMissing (zipWithMatched (\_ -> (-))) a b)
#endif
#endif
  -- Which of them evaluate the values that they put in.
  let evens = M.fromList [(key, 2 * key) | key <- [0, 2 .. 12]]
  forM_ (zip [0 :: Int ..] (makers (\_ -> error "value") evens (M.fromList [(2, 2), (3, 5), (4, 4)]) 4)) (probe . fmap M.size)
