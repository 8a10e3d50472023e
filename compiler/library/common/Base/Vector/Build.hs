-- | Making any vector: from a seed, from a list or from other vectors.
module Base.Vector.Build where

import Base.Packed (anyWorld)
import Base.Types
import Base.Vector
import qualified Control.Monad as Monad
import qualified Data.List as List
import Prelude hiding (concat, concatMap, enumFromThenTo, enumFromTo, replicate, reverse, (++))
import qualified Prelude

infixr 5 ++

empty :: Vector v a => v a
empty = fromElements 0 []

singleton :: Vector v a => a -> v a
singleton x = fromElements 1 [x]

replicate :: Vector v a => Int -> a -> v a
replicate n x = filled n (\v w -> if n <= 0 then Result w 0 else case put v 0 x w of Result w' _ -> double 1 v w')
  where
    double done v w
      | done >= n = Result w n
      | otherwise = case paste (part done 0 v) (part 0 (min done (n - done)) v) w of Result w' _ -> double (2 * done) v w'

generate :: Vector v a => Int -> (Int -> a) -> v a
generate n f = filled n (from 0)
  where
    from i v w = if i >= n then Result w i else case put v i (f i) w of Result w' _ -> from (i + 1) v w'

iterateN :: Vector v a => Int -> (a -> a) -> a -> v a
iterateN n f x = fromElements n (iterate f x)

replicateM :: (Monad m, Vector v a) => Int -> m a -> m (v a)
replicateM n action = generateM n (const action)

generateM :: (Monad m, Vector v a) => Int -> (Int -> m a) -> m (v a)
generateM n f = unfoldrExactNM n (\i -> f i >>= \x -> return (x, i + 1)) 0

iterateNM :: (Monad m, Vector v a) => Int -> (a -> m a) -> a -> m (v a)
iterateNM n f x = unfoldrExactNM n (\next -> next >>= \y -> return (y, f y)) (return x)

unfoldr :: Vector v a => (b -> Maybe (a, b)) -> b -> v a
unfoldr f seed = fromList (List.unfoldr f seed)

unfoldrN :: Vector v a => Int -> (b -> Maybe (a, b)) -> b -> v a
unfoldrN n f seed = fromElements n (List.unfoldr f seed)

unfoldrExactN :: Vector v a => Int -> (b -> (a, b)) -> b -> v a
unfoldrExactN n f = unfoldrN n (Just . f)

unfoldrM :: (Monad m, Vector v a) => (b -> m (Maybe (a, b))) -> b -> m (v a)
unfoldrM = unfoldrNM maxBound

unfoldrNM :: (Monad m, Vector v a) => Int -> (b -> m (Maybe (a, b))) -> b -> m (v a)
unfoldrNM n f = from 0 []
  where
    from i seen seed
      | i >= n = done i seen
      | otherwise = f seed >>= maybe (done i seen) (\(x, next) -> from (i + 1) (x : seen) next)
    done count seen = return (fromElements count (List.reverse seen))

unfoldrExactNM :: (Monad m, Vector v a) => Int -> (b -> m (a, b)) -> b -> m (v a)
unfoldrExactNM n f = unfoldrNM n (Monad.liftM Just . f)

constructN, constructrN :: Vector v a => Int -> (v a -> a) -> v a
constructN n f = if n < 0 then failure "new" ("negative length " Prelude.++ show n) else filled n (from 0)
  where
    from i v w = if i == n then Result w n else case put v i (f (part 0 i v)) w of Result w' _ -> from (i + 1) v w'
constructrN n f = if n < 0 then failure "new" ("negative length " Prelude.++ show n) else filled n (down n)
  where
    down i v w = if i == 0 then Result w n else case put v (i - 1) (f (part i (n - i) v)) w of Result w' _ -> down (i - 1) v w'

enumFromN :: (Vector v a, Num a) => a -> Int -> v a
enumFromN x = enumFromStepN x 1

enumFromStepN :: (Vector v a, Num a) => a -> a -> Int -> v a
enumFromStepN x step n = fromElements n (List.iterate' (+ step) x)

enumFromTo :: (Vector v a, Enum a) => a -> a -> v a
enumFromTo from to = fromList [from .. to]

enumFromThenTo :: (Vector v a, Enum a) => a -> a -> a -> v a
enumFromThenTo first second to = fromList [first, second .. to]

-- | The room doubles as it fills, so the list is not kept.
fromList :: Vector v a => [a] -> v a
fromList list = case room 4 anyWorld of Result w v -> from list v 0 4 w
  where
    from [] v i _ _ = part 0 i v
    from whole@(x : rest) v i limit w
      | i < limit = case put v i x w of Result w' _ -> from rest v (i + 1) limit w'
      | otherwise = case room (2 * limit) w of
          Result w1 larger -> case paste larger v w1 of Result w2 _ -> from whole larger i (2 * limit) w2

fromListN :: Vector v a => Int -> [a] -> v a
fromListN = fromElements

convert :: (Vector v a, Vector w a) => v a -> w a
convert v = fromElements (size v) (elements v)

cons :: Vector v a => a -> v a -> v a
cons x v = singleton x ++ v

snoc :: Vector v a => v a -> a -> v a
snoc v x = v ++ singleton x

(++) :: Vector v a => v a -> v a -> v a
a ++ b = concat [a, b]

concat :: Vector v a => [v a] -> v a
concat parts = filled (List.foldl' (\total v -> total + size v) 0 parts) (from 0 parts)
  where
    from i [] _ w = Result w i
    from i (v : rest) whole w = case paste (part i 0 whole) v w of Result w' _ -> from (i + size v) rest whole w'

concatMap :: (Vector v a, Vector v b) => (a -> v b) -> v a -> v b
concatMap f v = concat (map f (elements v))

force, reverse :: Vector v a => v a -> v a
force v = concat [v]
reverse v = filled n (from 0)
  where
    n = size v
    from i new w
      | i == n = Result w n
      | otherwise = case get v (n - 1 - i) w of Result w1 x -> case put new i x w1 of Result w2 _ -> from (i + 1) new w2
