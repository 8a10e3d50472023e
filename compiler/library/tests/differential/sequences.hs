import Control.Applicative ((<|>))
import Control.DeepSeq
import Control.Monad (forM_, join)
import Control.Monad.Fix
import Control.Monad.Zip
import Data.Array (listArray)
import Data.Foldable (foldl', foldr', toList)
import Data.Functor.Classes
import Data.Ord (comparing)
import Data.Semigroup (stimes)
import Data.Sequence (Seq (..), ViewL (..), ViewR (..), (!?), (<|), (><), (|>))
import qualified Data.Sequence as S
import Data.String
import Probe

-- | Applies one of the operations that change a tree's shape.
step :: Seq Int -> Int -> Seq Int
step xs r = case r `mod` 12 of
  0 -> S.drop 1 xs
  1 -> S.take (length xs - 1) xs
  2 -> case S.splitAt i xs of (front, back) -> back >< front
  3 -> S.insertAt i r xs
  4 -> S.deleteAt i xs
  5 -> S.reverse xs
  6 -> S.adjust' (+ r) i xs >< S.fromFunction (r `mod` 7) id
  7 -> S.take 200 (S.replicate (r `mod` 11) r >< xs)
  8 -> r <| xs
  9 -> S.index (S.tails xs) (i `div` 20)
  10 -> S.index (S.inits xs) (length xs - i `div` 20)
  _ -> xs |> r
  where
    i = r `div` 12 `mod` (length xs + 1)

-- | Reads a sequence by index and from each end, which go wrong in different ways if a size in it is wrong.
readings :: Seq Int -> [[Int]]
readings xs = [map (S.index xs) [0 .. length xs - 1], lefts xs, rights xs, toList (S.mapWithIndex (-) xs)]
  where
    lefts rest = case S.viewl rest of { EmptyL -> []; x :< more -> x + length more : lefts more }
    rights rest = case S.viewr rest of { EmptyR -> []; more :> x -> x + length more : rights more }

main :: IO ()
main = do
  let history = scanl step S.empty (take 500 (randoms 3))
  probe [foldl' (\total x -> (total * 31 + x) `mod` 1000003) 0 (concat (readings xs)) | xs <- history]
  forM_ ([S.fromList (take n (map (`mod` 20) (randoms n))) | n <- [0, 1, 2, 5, 9, 31]] ++ [fmap (`mod` 9) (history !! 90)]) $ \xs -> do
    let n = length xs
        ys = S.iterateN 4 (* 3) 1
    mapM_ probe
      [ S.singleton n, S.replicate n 1, S.fromFunction n negate, S.fromArray (listArray (1, n) (toList xs)), S.cycleTaking 13 xs
      , S.unfoldr (\i -> if i < n then Just (i, i + 1) else Nothing) 0, S.unfoldl (\i -> if i < n then Just (i + 1, i) else Nothing) 0
      , S.scanl (-) 1 xs, S.scanl1 (-) xs, S.scanr (-) 1 xs, S.scanr1 (-) xs, S.takeWhileL (> 3) xs, S.takeWhileR (> 3) xs
      , S.dropWhileL (> 3) xs, S.dropWhileR (> 3) xs, S.filter odd xs, S.sort xs, S.sortBy (comparing even) xs, S.sortOn even xs
      , S.unstableSort xs, S.unstableSortBy (flip compare) xs, S.unstableSortOn negate xs, S.intersperse 0 xs, S.zipWith (-) xs ys
      , S.zipWith3 (\a b c -> a - b * c) xs ys xs, S.zipWith4 (\a b c d -> a - b * c + d) xs xs ys xs, (-) <$> xs <*> ys, xs *> ys, xs <* ys
      , xs >>= (`S.take` ys), 0 <$ xs, xs <|> ys, stimes 3 xs, mconcat [xs, ys], read (show xs), force xs, mzipWith (+) xs ys ]
    mapM_ (probe . ($ xs)) [S.spanl (> 3), S.spanr (> 3), S.breakl odd, S.breakr odd, S.partition odd, S.unzipWith (`divMod` 3), S.unzip . S.zip ys]
    probe (S.tails xs, S.inits xs, S.zip3 xs ys xs, S.zip4 xs ys xs ys, S.viewl xs, S.viewr xs, S.null xs, S.length xs, Just xs)
    probe (S.elemIndexL 3 xs, S.elemIndexR 3 xs, S.elemIndicesL 3 xs, S.elemIndicesR 3 xs)
    probe (S.findIndexL odd xs, S.findIndexR odd xs, S.findIndicesL odd xs, S.findIndicesR odd xs)
    probe (S.foldMapWithIndex (\i x -> [i, x]) xs, S.foldlWithIndex (\r i x -> i * x - r) 0 xs, S.foldrWithIndex (\i x r -> i * x - r) 0 xs)
    probe (S.traverseWithIndex (\i x -> ([i], x)) xs, traverse (\x -> ([x], x)) xs, S.replicateA n ("a", 1), S.replicateM (n `mod` 4) "ab")
    probe (foldr' (-) 0 xs, foldl (-) 0 xs, sum xs, compare xs ys, xs == ys, eq1 xs xs, compare1 ys xs, foldr1 (-) xs)
    probe (toList (S.viewl xs), toList (S.viewr xs), fmap succ (S.viewl xs), traverse Just (S.viewr xs), maximum xs)
    forM_ [-1, 0, 1, n `div` 2, n - 1, n] $ \i -> do
      probe (S.lookup i xs, xs !? i, S.adjust negate i xs, S.update i 0 xs, S.insertAt i 0 xs, S.deleteAt i xs, S.splitAt i xs, S.index xs i)
      probe (S.chunksOf i xs)
  mapM_ probe [S.replicate (-1) 1, S.fromFunction (-1) id, S.iterateN (-1) id 1, join (S.replicateA (-1) (S.singleton 1))]
  probe ([case xs of { Empty -> Empty; a :<| (middle :|> z) -> z :<| (middle :|> a); _ -> xs } | xs <- toList (S.inits (fromString "abcd"))])
  probe (fmap (take 2) (mfix (\ones -> S.fromList [1 : ones, 2 : ones])))
  -- Elements stay unevaluated, and a long sequence is built only where it is read.
  let bottoms = S.fromList [undefined, undefined] :: Seq Int
  probe (length (S.adjust undefined 0 (undefined <| fmap undefined bottoms)), S.lookup 1 bottoms >> Just (), length (S.adjust' (error "now") 0 bottoms))
  probe (S.index (S.replicate (10 ^ 15) 'x') (10 ^ 14), S.index (S.reverse (fmap succ (S.fromFunction (10 ^ 15) id))) (10 ^ 14))
  probe (length (S.cycleTaking (10 ^ 15) bottoms), length (S.index (S.tails (S.replicate (10 ^ 15) ())) (10 ^ 14)))
