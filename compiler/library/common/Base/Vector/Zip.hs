{-# LANGUAGE FlexibleContexts #-}

-- | Zipping and unzipping any vectors.
module Base.Vector.Zip where

import Base.Types
import Base.Vector
import Base.Vector.Build (generateM)
import Base.Vector.Map (map)
import qualified Data.List as List
import Prelude hiding (map, unzip, unzip3, zip, zip3, zipWith, zipWith3)

zipWith :: (Vector v a, Vector v b, Vector v c) => (a -> b -> c) -> v a -> v b -> v c
zipWith f = izipWith (const f)

izipWith :: (Vector v a, Vector v b, Vector v c) => (Int -> a -> b -> c) -> v a -> v b -> v c
izipWith f a b = filled n (from 0)
  where
    n = min (size a) (size b)
    from i new w
      | i == n = Result w n
      | otherwise = case get a i w of
          Result w1 x -> case get b i w1 of
            Result w2 y -> case put new i (f i x y) w2 of Result w3 _ -> from (i + 1) new w3

zipWithM :: (Monad m, Vector v a, Vector v b, Vector v c) => (a -> b -> m c) -> v a -> v b -> m (v c)
zipWithM f = izipWithM (const f)

izipWithM :: (Monad m, Vector v a, Vector v b, Vector v c) => (Int -> a -> b -> m c) -> v a -> v b -> m (v c)
izipWithM f a b = generateM (min (size a) (size b)) (\i -> element b i (element a i (f i)))

zipWithM_ :: (Monad m, Vector v a, Vector v b) => (a -> b -> m c) -> v a -> v b -> m ()
zipWithM_ f = izipWithM_ (const f)

izipWithM_ :: (Monad m, Vector v a, Vector v b) => (Int -> a -> b -> m c) -> v a -> v b -> m ()
izipWithM_ f a b = sequence_ (List.zipWith3 f [0 ..] (elements a) (elements b))

zipWith3 :: (Vector v a, Vector v b, Vector v c, Vector v d) => (a -> b -> c -> d) -> v a -> v b -> v c -> v d
zipWith3 combine = izipWith3 (const combine)

izipWith3 :: (Vector v a, Vector v b, Vector v c, Vector v d) => (Int -> a -> b -> c -> d) -> v a -> v b -> v c -> v d
izipWith3 combine a b c = fromElements (minimum [size a, size b, size c]) $
  List.zipWith4 combine [0 ..] (elements a) (elements b) (elements c)

zipWith4 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v e) =>
  (a -> b -> c -> d -> e) -> v a -> v b -> v c -> v d -> v e
zipWith4 combine = izipWith4 (const combine)

izipWith4 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v e) =>
  (Int -> a -> b -> c -> d -> e) -> v a -> v b -> v c -> v d -> v e
izipWith4 combine a b c d = fromElements (minimum [size a, size b, size c, size d]) $
  List.zipWith5 combine [0 ..] (elements a) (elements b) (elements c) (elements d)

zipWith5 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v e, Vector v f) =>
  (a -> b -> c -> d -> e -> f) -> v a -> v b -> v c -> v d -> v e -> v f
zipWith5 combine = izipWith5 (const combine)

izipWith5 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v e, Vector v f) =>
  (Int -> a -> b -> c -> d -> e -> f) -> v a -> v b -> v c -> v d -> v e -> v f
izipWith5 combine a b c d e = fromElements (minimum [size a, size b, size c, size d, size e]) $
  List.zipWith6 combine [0 ..] (elements a) (elements b) (elements c) (elements d) (elements e)

zipWith6 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v e, Vector v f, Vector v g) =>
  (a -> b -> c -> d -> e -> f -> g) -> v a -> v b -> v c -> v d -> v e -> v f -> v g
zipWith6 combine = izipWith6 (const combine)

izipWith6 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v e, Vector v f, Vector v g) =>
  (Int -> a -> b -> c -> d -> e -> f -> g) -> v a -> v b -> v c -> v d -> v e -> v f -> v g
izipWith6 combine a b c d e f = fromElements (minimum [size a, size b, size c, size d, size e, size f]) $
  List.zipWith7 combine [0 ..] (elements a) (elements b) (elements c) (elements d) (elements e) (elements f)

zip :: (Vector v a, Vector v b, Vector v (a, b)) => v a -> v b -> v (a, b)
zip = zipWith (,)

unzip :: (Vector v a, Vector v b, Vector v (a, b)) => v (a, b) -> (v a, v b)
unzip v = (map (\(x, _) -> x) v, map (\(_, x) -> x) v)

zip3 :: (Vector v a, Vector v b, Vector v c, Vector v (a, b, c)) => v a -> v b -> v c -> v (a, b, c)
zip3 = zipWith3 (,,)

unzip3 :: (Vector v a, Vector v b, Vector v c, Vector v (a, b, c)) => v (a, b, c) -> (v a, v b, v c)
unzip3 v = (map (\(x, _, _) -> x) v, map (\(_, x, _) -> x) v, map (\(_, _, x) -> x) v)

zip4 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v (a, b, c, d)) =>
  v a -> v b -> v c -> v d -> v (a, b, c, d)
zip4 = zipWith4 (,,,)

unzip4 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v (a, b, c, d)) =>
  v (a, b, c, d) -> (v a, v b, v c, v d)
unzip4 v =
  ( map (\(x, _, _, _) -> x) v
  , map (\(_, x, _, _) -> x) v
  , map (\(_, _, x, _) -> x) v
  , map (\(_, _, _, x) -> x) v )

zip5 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v e, Vector v (a, b, c, d, e)) =>
  v a -> v b -> v c -> v d -> v e -> v (a, b, c, d, e)
zip5 = zipWith5 (,,,,)

unzip5 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v e, Vector v (a, b, c, d, e)) =>
  v (a, b, c, d, e) -> (v a, v b, v c, v d, v e)
unzip5 v =
  ( map (\(x, _, _, _, _) -> x) v
  , map (\(_, x, _, _, _) -> x) v
  , map (\(_, _, x, _, _) -> x) v
  , map (\(_, _, _, x, _) -> x) v
  , map (\(_, _, _, _, x) -> x) v )

zip6 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v e, Vector v f, Vector v (a, b, c, d, e, f)) =>
  v a -> v b -> v c -> v d -> v e -> v f -> v (a, b, c, d, e, f)
zip6 = zipWith6 (,,,,,)

unzip6 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v e, Vector v f, Vector v (a, b, c, d, e, f)) =>
  v (a, b, c, d, e, f) -> (v a, v b, v c, v d, v e, v f)
unzip6 v =
  ( map (\(x, _, _, _, _, _) -> x) v
  , map (\(_, x, _, _, _, _) -> x) v
  , map (\(_, _, x, _, _, _) -> x) v
  , map (\(_, _, _, x, _, _) -> x) v
  , map (\(_, _, _, _, x, _) -> x) v
  , map (\(_, _, _, _, _, x) -> x) v )
