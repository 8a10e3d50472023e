{-# LANGUAGE CPP, FlexibleContexts #-}
-- with: BOXED=1
-- with: BOXED=0
import Control.Monad (replicateM)
import Control.Monad.Primitive
import Control.Monad.ST
import Control.Monad.Trans.State.Strict
import Data.Complex
import Data.Int
import Data.Monoid (Any (..), Sum (..))
import Data.Word
import qualified Data.Vector.Generic as G
import qualified Data.Vector.Generic.Mutable as GM
#if BOXED
import qualified Data.Vector as V
import qualified Data.Vector.Mutable as M
#else
import qualified Data.Vector.Unboxed as V
import qualified Data.Vector.Unboxed.Mutable as M
#endif
import qualified GHC.Exts as Exts
import Table

-- | Slices of larger vectors.
vectors :: [V.Vector Int]
vectors = [V.init (V.drop 2 (V.fromList (7 : 7 : xs ++ [7]))) | xs <- [] : [3, 3, 0, 0] : samples 6 [-2, 0, 1, 2, 3, 2 ^ 40] [1, 2, 5, 13]]

one name f = on vectors name f
counted name f = on2 [-1, 0, 1, 3, 20 :: Int] vectors name f
tested name f = on2 [even, (> 1), const (True :: Bool)] vectors name f
two name f = on2 vectors vectors name f

mix :: Int -> Int -> Int
mix a b = 3 * a - b

imix :: Int -> Int -> Int -> Int
imix i a b = 10 * i + mix a b

-- | A monad that shows the order of its effects.
noted :: Int -> ([Int], Int)
noted x = ([x], x + 1)

countdown :: Int -> Maybe (Int, Int)
countdown n = if n == 0 then Nothing else Just (n * n, n - 1)

-- | What an action gives, and what it leaves of a vector.
mutated :: V.Vector Int -> (M.STVector RealWorld Int -> ST RealWorld a) -> (a, V.Vector Int)
mutated v change = runST (unsafeSTToPrim (V.thaw v >>= \m -> (,) <$> change m <*> V.freeze m))

bump :: (PrimMonad m, GM.MVector v a, Num a) => v (PrimState m) a -> m ()
bump m = mapM_ (GM.modify m (+ 1)) [0 .. GM.length m - 1]

bumped :: (G.Vector v a, Num a) => v a -> v a
bumped v = runST (G.thaw v >>= \m -> evalStateT (bump m) () >> G.unsafeFreeze m)

stored name xs = row name [(V.reverse v, V.replicate 9 (V.last v), V.tail v V.++ v, v V.// [(0, v V.! 1)]) | let v = V.fromList xs]

main :: IO ()
main = do
  one "toList" (\v -> (V.toList v, V.length v, V.null v, read (show v) == v, Just v)); one "ends" (\v -> (V.uncons v, V.unsnoc v))
  one "IsList" (\v -> Exts.fromListN 3 (Exts.toList v) `asTypeOf` v)
  one "head" V.head; one "last" V.last; one "tail" V.tail; one "init" V.init; one "headM" (\v -> [V.headM v, V.lastM v :: Maybe Int])
  counted "!" (flip (V.!)); counted "!?" (flip (V.!?)); counted "slice" (\i -> V.slice i 2); counted "splitAt" V.splitAt
  counted "fromListN" (\n -> V.fromListN n . V.toList); counted "//" (\i v -> v V.// [(i, 8), (0, 9), (0, 10)])
  counted "accum" (\i v -> V.accum mix v [(i, 8), (0, 9), (0, 10)])
  on [-1, 0, 1, 5] "made" (\n -> [V.replicate n 7, V.generate n (* 2), V.iterateN n (* 3) 1, V.enumFromN 4 n, V.enumFromStepN 4 3 n, V.enumFromTo 2 n, V.enumFromThenTo 9 7 n, V.unfoldrN n countdown 3, V.unfoldrExactN n (\k -> (k, k + 2)) 0, V.unfoldr countdown (abs n)])
  on [0, 1, 5] "madeM" (\n -> [V.replicateM n (noted 1), V.generateM n noted, V.iterateNM n noted 3, V.unfoldrNM n (\k -> ([k], countdown k)) 3, V.unfoldrM (\k -> ([k], countdown k)) n])
  on [-1, 0, 5] "construct" (\n -> (V.constructN n (\v -> 1 + V.sum v :: Int), V.constructrN n (\v -> 1 + V.sum v :: Int)))
  one "cons" (\v -> (V.cons 1 v, V.snoc v 2, V.force v, V.reverse v, V.uniq v, V.indexed v, bumped v))
  one "map" (\v -> (V.map (> 0) v, V.imap mix v, V.concatMap (\x -> V.replicate (x `mod` 3) x) v, V.convert v `asTypeOf` v))
  one "mapM" (\v -> (V.mapM noted v, V.imapM (\i -> noted . mix i) v, V.mapM_ noted v, V.iforM_ v (\i -> noted . mix i), V.filterM (fmap even . noted) v))
  one "folds" (\v -> [V.foldl mix 1 v, V.foldl' mix 1 v, V.foldr mix 1 v, V.foldr' mix 1 v, V.ifoldl imix 1 v, V.ifoldl' imix 1 v, V.ifoldr imix 1 v, V.ifoldr' imix 1 v, V.sum v, V.product v])
  one "folds1" (\v -> [V.foldl1 mix v, V.foldl1' mix v, V.foldr1 mix v, V.foldr1' mix v]); one "foldMap" (\v -> (V.foldMap show v, V.foldMap' show v))
  one "foldM" (\v -> (V.foldM (\a -> noted . mix a) 1 v, V.ifoldM' (\a i -> noted . imix a i) 1 v, V.fold1M (\a -> noted . mix a) v))
  one "extremes" (\v -> let order a b = compare (even a) (even b) in [V.maximum v, V.minimum v, V.maxIndex v, V.minIndex v, V.maximumBy order v, V.minimumBy order v])
  one "scans" (\v -> [f mix 1 v | f <- [V.scanl, V.scanl', V.prescanl, V.prescanl', V.postscanl, V.postscanl', V.scanr, V.scanr', V.prescanr, V.prescanr', V.postscanr, V.postscanr']])
  one "scans1" (\v -> [f mix v | f <- [V.scanl1, V.scanl1', V.scanr1, V.scanr1']]); one "iscans" (\v -> [f imix 1 v | f <- [G.iscanl, G.iscanl', G.iscanr, G.iscanr']])
  one "elem" (\v -> (V.elem 0 v, V.notElem 3 v, V.elemIndex 0 v, V.elemIndices 0 v, V.mapMaybe (fmap fst . countdown) v, V.ifilter (<) v))
  tested "filter" (\p v -> (V.filter p v, V.partition p v, V.unstablePartition p v, V.span p v, V.break p v, V.takeWhile p v, V.dropWhile p v))
  tested "find" (\p v -> (V.all p v, V.any p v, V.find p v, V.findIndex p v, G.findIndexR p v, V.findIndices p v))
  two "compare" (\a b -> (a == b, compare a b, a <> b)); two "backpermute" V.backpermute; two "update" (\a b -> V.update a (V.zip b b))
  two "accumulate_" (\a b -> V.accumulate_ mix a (V.map (`mod` 2) b) b)
  two "zip" (\a b -> (V.drop 1 (V.zip a b), V.unzip (V.drop 1 (V.zip a b)), V.zipWith mix a b, V.izipWith imix a b, V.zipWithM (\x -> noted . mix x) a b))
  two "zip3" (\a b -> (V.reverse (V.zip3 a b a), V.unzip6 (V.drop 1 (V.zip6 a b a a b b)), V.zipWith3 imix a b a, V.izipWith4 (\i p q r s -> i + p - q * r + s) a b b a))
  stored "Double" [0.1, -0, 1 / 0 :: Double]; stored "Float" [0.1, 3 :: Float]; stored "Char" "a\955"; stored "Bool" [True, False, False, True]
  stored "Word8" [200 .. 211 :: Word8]; stored "Int8" [-128, 5 :: Int8]; stored "Word64" [maxBound, 1 :: Word64]; stored "unit" [(), ()]
  stored "wrapped" [(Sum 1.5, Any True), (Sum (2 :: Double), Any False)]; stored "Complex" [1 :+ 2, 3 :+ (4 :: Double)]; stored "nested" [(('a', True), 1.5 :: Double, 2 :: Word16), (('b', False), 2, 3)]
  counted "read" (\i v -> mutated v (\m -> M.read m i <* M.write m i 9)); counted "swap" (\i v -> mutated v (\m -> M.swap m 0 i >> M.exchange m 0 5))
  counted "grow" (\n v -> mutated v (\m -> M.grow m n >>= \g -> M.set (M.drop (M.length m) g) 4 >> M.set m 0 >> V.freeze g))
  one "copy" (\v -> mutated v (\m -> M.copy (M.take 2 m) (M.slice 2 2 m))); on (tail vectors) "overlap" (\v -> mutated v (\m -> M.copy (M.init m) (M.tail m)))
  on (tail vectors) "move" (\v -> [mutated v (\m -> M.move (M.tail m) (M.init m)), mutated v (\m -> M.move (M.init m) (M.tail m))])
  one "overlaps" (\v -> mutated v (\m -> M.clone m >>= \c -> return [M.overlaps m c, M.overlaps m (M.drop 1 m), uncurry M.overlaps (M.splitAt 1 m)]))
  one "permute" (\v -> mutated v (replicateM 4 . M.nextPermutation)); one "modify" (V.modify GM.reverse)
  one "mutable folds" (\v -> mutated v (\m -> sequence [M.foldl mix 1 m, M.foldr' mix 1 m, M.ifoldl' imix 1 m, M.ifoldr imix 1 m]))
  row "create" [V.create (M.replicate 3 'a'), V.create (M.generate 2 toEnum), V.create (M.new (-1)), V.create (M.replicateM 2 (return 'b'))]
#if BOXED
  one "classes" (\v -> (v >>= V.replicate 2, (+) <$> V.take 2 v <*> v, traverse noted v, sum v, [x | Just x <- V.toList (Just <$> v)]))
  row "lazy" [V.length (V.map (undefined :: Int -> Int) (V.fromList [undefined])), V.length (V.replicate 2 undefined V.// [(0, undefined)]), V.length (V.scanl' undefined undefined V.empty)]
  row "knot" [let fibs = V.generate 30 (\i -> if i < 2 then i else fibs V.! (i - 1) + fibs V.! (i - 2)) in V.last fibs]
  row "blank" [V.head (V.create (M.new 1)) :: Int]
#else
  row "strict" [V.length (V.fromList [1, undefined :: Int]), V.length (V.singleton ('a', undefined :: Bool))]
  row "blank" [V.create (M.new 2) :: V.Vector (Int, Bool, Double)]
  one "aliased" (\v -> mutated v (\m -> M.replicate 2 'a' >>= \c -> M.set (M.zip m c) (9, 'z') >> V.freeze c))
#endif
