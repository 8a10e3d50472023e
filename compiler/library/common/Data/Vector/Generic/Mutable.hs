{-# LANGUAGE TypeFamilies #-}

module Data.Vector.Generic.Mutable
  ( MVector, length, null, slice, init, tail, take, drop, splitAt, overlaps
  , unsafeSlice, unsafeInit, unsafeTail, unsafeTake, unsafeDrop
  , new, unsafeNew, replicate, replicateM, generate, generateM, clone, grow, unsafeGrow, growFront, unsafeGrowFront, clear
  , read, write, modify, modifyM, swap, exchange
  , unsafeRead, unsafeWrite, unsafeModify, unsafeModifyM, unsafeSwap, unsafeExchange
  , mapM_, imapM_, forM_, iforM_, foldl, foldl', foldr, foldr', foldM, foldM', foldrM, foldrM'
  , ifoldl, ifoldl', ifoldr, ifoldr', ifoldM, ifoldM', ifoldrM, ifoldrM'
  , nextPermutation, set, copy, move, unsafeCopy, unsafeMove, reverse
  ) where

import Base.Primitive
import Base.Types
import Base.Vector
import Control.Monad (when)
import Control.Monad.Primitive ()
import Prelude hiding (drop, foldl, foldr, init, length, mapM_, null, read, replicate, reverse, splitAt, tail, take)

length :: MVector v a => v s a -> Int
length = size

null :: MVector v a => v s a -> Bool
null v = size v == 0

slice, unsafeSlice :: MVector v a => Int -> Int -> v s a -> v s a
slice = checkedPart
unsafeSlice = part

init, tail, unsafeInit, unsafeTail :: MVector v a => v s a -> v s a
init v = checkedPart 0 (size v - 1) v
tail v = checkedPart 1 (size v - 1) v
unsafeInit v = part 0 (size v - 1) v
unsafeTail v = part 1 (size v - 1) v

take, drop, unsafeTake, unsafeDrop :: MVector v a => Int -> v s a -> v s a
take n v = if n >= size v then v else if n <= 0 then part 0 0 v else part 0 n v
drop n v = if n <= 0 then v else if n >= size v then part (size v) 0 v else unsafeDrop n v
unsafeTake n = part 0 n
unsafeDrop n v = part n (size v - n) v

splitAt :: MVector v a => Int -> v s a -> (v s a, v s a)
splitAt n v = (take n v, drop n v)

overlaps :: MVector v a => v s a -> v s a -> Bool
overlaps = sharesWith

notNegative :: String -> Int -> a -> a
notNegative name n result = if n < 0 then failure name ("negative length " ++ show n) else result

new, unsafeNew :: (PrimMonad m, MVector v a) => Int -> m (v (PrimState m) a)
new n = perform (\w -> notNegative "new" n (allocate n w))
unsafeNew = new

replicate :: (PrimMonad m, MVector v a) => Int -> a -> m (v (PrimState m) a)
replicate n x = new (max 0 n) >>= \v -> v <$ set v x

replicateM :: (PrimMonad m, MVector v a) => Int -> m a -> m (v (PrimState m) a)
replicateM n action = generateM n (const action)

generate :: (PrimMonad m, MVector v a) => Int -> (Int -> a) -> m (v (PrimState m) a)
generate n f = generateM n (return . f)

generateM :: (PrimMonad m, MVector v a) => Int -> (Int -> m a) -> m (v (PrimState m) a)
generateM n f = new (max 0 n) >>= \v ->
  let from i = if i >= n then return v else f i >>= unsafeWrite v i >> from (i + 1) in from 0

clone :: (PrimMonad m, MVector v a) => v (PrimState m) a -> m (v (PrimState m) a)
clone v = grow v 0

grow, unsafeGrow, growFront, unsafeGrowFront :: (PrimMonad m, MVector v a) => v (PrimState m) a -> Int -> m (v (PrimState m) a)
grow v by = notNegative "grow" by (new (size v + by) >>= \larger -> larger <$ unsafeCopy larger v)
unsafeGrow = grow
growFront v by = notNegative "growFront" by (new (size v + by) >>= \larger -> larger <$ unsafeCopy (unsafeDrop by larger) v)
unsafeGrowFront = growFront

clear, reverse :: (PrimMonad m, MVector v a) => v (PrimState m) a -> m ()
clear v = perform (forget v)
reverse v = inward 0 (size v - 1)
  where
    inward i j = when (i < j) (unsafeSwap v i j >> inward (i + 1) (j - 1))

read, unsafeRead :: (PrimMonad m, MVector v a) => v (PrimState m) a -> Int -> m a
read v i = primitive (Action (\w -> checked "read" v i (peek v i w)))
unsafeRead v i = primitive (Action (peek v i))

write, unsafeWrite :: (PrimMonad m, MVector v a) => v (PrimState m) a -> Int -> a -> m ()
write v i x = primitive (Action (\w -> checked "write" v i (poke v i x w)))
unsafeWrite v i x = primitive (Action (poke v i x))

modify, unsafeModify :: (PrimMonad m, MVector v a) => v (PrimState m) a -> (a -> a) -> Int -> m ()
modify v f i = checked "modify" v i (unsafeModify v f i)
unsafeModify v f i = perform (\w -> case peek v i w of Result w' x -> poke v i (f x) w')

modifyM, unsafeModifyM :: (PrimMonad m, MVector v a) => v (PrimState m) a -> (a -> m a) -> Int -> m ()
modifyM v f i = checked "modifyM" v i (unsafeModifyM v f i)
unsafeModifyM v f i = unsafeRead v i >>= f >>= unsafeWrite v i

swap, unsafeSwap :: (PrimMonad m, MVector v a) => v (PrimState m) a -> Int -> Int -> m ()
swap v i j = checked "swap" v i (checked "swap" v j (unsafeSwap v i j))
unsafeSwap v i j = perform $ \w -> case peek v i w of
  Result w1 x -> case peek v j w1 of Result w2 y -> case poke v i y w2 of Result w3 _ -> poke v j x w3

exchange, unsafeExchange :: (PrimMonad m, MVector v a) => v (PrimState m) a -> Int -> a -> m a
exchange v i x = checked "exchange" v i (unsafeExchange v i x)
unsafeExchange v i x = unsafeRead v i <* unsafeWrite v i x

mapM_ :: (PrimMonad m, MVector v a) => (a -> m b) -> v (PrimState m) a -> m ()
mapM_ f = imapM_ (const f)

imapM_ :: (PrimMonad m, MVector v a) => (Int -> a -> m b) -> v (PrimState m) a -> m ()
imapM_ f = ifoldM (\_ i x -> f i x >> return ()) ()

forM_ :: (PrimMonad m, MVector v a) => v (PrimState m) a -> (a -> m b) -> m ()
forM_ v f = mapM_ f v

iforM_ :: (PrimMonad m, MVector v a) => v (PrimState m) a -> (Int -> a -> m b) -> m ()
iforM_ v f = imapM_ f v

foldl, foldl' :: (PrimMonad m, MVector v a) => (b -> a -> b) -> b -> v (PrimState m) a -> m b
foldl f = ifoldl (\total _ -> f total)
foldl' f = ifoldl' (\total _ -> f total)

foldr, foldr' :: (PrimMonad m, MVector v a) => (a -> b -> b) -> b -> v (PrimState m) a -> m b
foldr f = ifoldr (const f)
foldr' f = ifoldr' (const f)

foldM, foldM' :: (PrimMonad m, MVector v a) => (b -> a -> m b) -> b -> v (PrimState m) a -> m b
foldM f = ifoldM (\total _ -> f total)
foldM' f = ifoldM' (\total _ -> f total)

foldrM, foldrM' :: (PrimMonad m, MVector v a) => (a -> b -> m b) -> b -> v (PrimState m) a -> m b
foldrM f = ifoldrM (const f)
foldrM' f = ifoldrM' (const f)

ifoldl, ifoldl' :: (PrimMonad m, MVector v a) => (b -> Int -> a -> b) -> b -> v (PrimState m) a -> m b
ifoldl f = ifoldM (\total i x -> return (f total i x))
ifoldl' f = ifoldM' (\total i x -> return (f total i x))

ifoldr, ifoldr' :: (PrimMonad m, MVector v a) => (Int -> a -> b -> b) -> b -> v (PrimState m) a -> m b
ifoldr f = ifoldrM (\i x total -> return (f i x total))
ifoldr' f = ifoldrM' (\i x total -> return (f i x total))

ifoldM, ifoldM' :: (PrimMonad m, MVector v a) => (b -> Int -> a -> m b) -> b -> v (PrimState m) a -> m b
ifoldM f z v = from 0 z
  where
    from i total = if i == size v then return total else unsafeRead v i >>= f total i >>= from (i + 1)
ifoldM' f z v = z `seq` ifoldM (\total i x -> f total i x >>= (return $!)) z v

ifoldrM, ifoldrM' :: (PrimMonad m, MVector v a) => (Int -> a -> b -> m b) -> b -> v (PrimState m) a -> m b
ifoldrM f z v = down (size v - 1) z
  where
    down i total = if i < 0 then return total else unsafeRead v i >>= \x -> f i x total >>= down (i - 1)
ifoldrM' f z v = z `seq` ifoldrM (\i x total -> f i x total >>= (return $!)) z v

-- | The last permutation is left as it is.
nextPermutation :: (PrimMonad m, Ord a, MVector v a) => v (PrimState m) a -> m Bool
nextPermutation v = pivot (size v - 2)
  where
    isLess i j = (<) <$> unsafeRead v i <*> unsafeRead v j
    pivot i = if i < 0 then return False else isLess i (i + 1) >>= \rises -> if rises then raise i (size v - 1) else pivot (i - 1)
    raise i j = isLess i j >>= \found ->
      if found then True <$ (unsafeSwap v i j >> reverse (unsafeDrop (i + 1) v)) else raise i (j - 1)

-- | Each copy doubles what has been written.
set :: (PrimMonad m, MVector v a) => v (PrimState m) a -> a -> m ()
set v x = when (size v > 0) (unsafeWrite v 0 x >> double 1)
  where
    double done = when (done < size v) $
      unsafeCopy (unsafeDrop done v) (unsafeTake (min done (size v - done)) v) >> double (2 * done)

copy, move, unsafeCopy, unsafeMove :: (PrimMonad m, MVector v a) => v (PrimState m) a -> v (PrimState m) a -> m ()
copy target source
  | overlaps target source = failure "copy" "overlapping vectors"
  | size target /= size source = failure "copy" "length mismatch"
  | otherwise = unsafeCopy target source
move target source = if size target == size source then unsafeMove target source else failure "move" "length mismatch"
unsafeCopy target source = perform (blit target source)
unsafeMove target source = if overlaps target source then clone source >>= unsafeCopy target else unsafeCopy target source
