{-# LANGUAGE TypeFamilies #-}

-- | The functions of Data.Vector.Generic.Mutable, on unboxed vectors.
module Data.Vector.Unboxed.Mutable (MVector, Unbox, module Data.Vector.Unboxed.Mutable) where

import Base.Primitive (PrimMonad (..))
import Base.ST (RealWorld)
import Base.Vector.Unboxed
import qualified Data.Vector.Generic.Mutable as G
import Prelude (Bool, Int, Ord)

type IOVector = MVector RealWorld

type STVector s = MVector s

length :: Unbox a => MVector s a -> Int
length = G.length

null :: Unbox a => MVector s a -> Bool
null = G.null

slice, unsafeSlice :: Unbox a => Int -> Int -> MVector s a -> MVector s a
slice = G.slice
unsafeSlice = G.unsafeSlice

init, tail, unsafeInit, unsafeTail :: Unbox a => MVector s a -> MVector s a
init = G.init
tail = G.tail
unsafeInit = G.unsafeInit
unsafeTail = G.unsafeTail

take, drop, unsafeTake, unsafeDrop :: Unbox a => Int -> MVector s a -> MVector s a
take = G.take
drop = G.drop
unsafeTake = G.unsafeTake
unsafeDrop = G.unsafeDrop

splitAt :: Unbox a => Int -> MVector s a -> (MVector s a, MVector s a)
splitAt = G.splitAt

overlaps :: Unbox a => MVector s a -> MVector s a -> Bool
overlaps = G.overlaps

new, unsafeNew :: (PrimMonad m, Unbox a) => Int -> m (MVector (PrimState m) a)
new = G.new
unsafeNew = G.unsafeNew

replicate :: (PrimMonad m, Unbox a) => Int -> a -> m (MVector (PrimState m) a)
replicate = G.replicate

replicateM :: (PrimMonad m, Unbox a) => Int -> m a -> m (MVector (PrimState m) a)
replicateM = G.replicateM

generate :: (PrimMonad m, Unbox a) => Int -> (Int -> a) -> m (MVector (PrimState m) a)
generate = G.generate

generateM :: (PrimMonad m, Unbox a) => Int -> (Int -> m a) -> m (MVector (PrimState m) a)
generateM = G.generateM

clone :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> m (MVector (PrimState m) a)
clone = G.clone

grow, unsafeGrow :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> Int -> m (MVector (PrimState m) a)
grow = G.grow
unsafeGrow = G.unsafeGrow

clear :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> m ()
clear = G.clear

read, unsafeRead :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> Int -> m a
read = G.read
unsafeRead = G.unsafeRead

write, unsafeWrite :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> Int -> a -> m ()
write = G.write
unsafeWrite = G.unsafeWrite

modify, unsafeModify :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> (a -> a) -> Int -> m ()
modify = G.modify
unsafeModify = G.unsafeModify

modifyM, unsafeModifyM :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> (a -> m a) -> Int -> m ()
modifyM = G.modifyM
unsafeModifyM = G.unsafeModifyM

swap, unsafeSwap :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> Int -> Int -> m ()
swap = G.swap
unsafeSwap = G.unsafeSwap

exchange, unsafeExchange :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> Int -> a -> m a
exchange = G.exchange
unsafeExchange = G.unsafeExchange

mapM_ :: (PrimMonad m, Unbox a) => (a -> m b) -> MVector (PrimState m) a -> m ()
mapM_ = G.mapM_

imapM_ :: (PrimMonad m, Unbox a) => (Int -> a -> m b) -> MVector (PrimState m) a -> m ()
imapM_ = G.imapM_

forM_ :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> (a -> m b) -> m ()
forM_ = G.forM_

iforM_ :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> (Int -> a -> m b) -> m ()
iforM_ = G.iforM_

foldl, foldl' :: (PrimMonad m, Unbox a) => (b -> a -> b) -> b -> MVector (PrimState m) a -> m b
foldl = G.foldl
foldl' = G.foldl'

foldr, foldr' :: (PrimMonad m, Unbox a) => (a -> b -> b) -> b -> MVector (PrimState m) a -> m b
foldr = G.foldr
foldr' = G.foldr'

foldM, foldM' :: (PrimMonad m, Unbox a) => (b -> a -> m b) -> b -> MVector (PrimState m) a -> m b
foldM = G.foldM
foldM' = G.foldM'

foldrM, foldrM' :: (PrimMonad m, Unbox a) => (a -> b -> m b) -> b -> MVector (PrimState m) a -> m b
foldrM = G.foldrM
foldrM' = G.foldrM'

ifoldl, ifoldl' :: (PrimMonad m, Unbox a) => (b -> Int -> a -> b) -> b -> MVector (PrimState m) a -> m b
ifoldl = G.ifoldl
ifoldl' = G.ifoldl'

ifoldr, ifoldr' :: (PrimMonad m, Unbox a) => (Int -> a -> b -> b) -> b -> MVector (PrimState m) a -> m b
ifoldr = G.ifoldr
ifoldr' = G.ifoldr'

ifoldM, ifoldM' :: (PrimMonad m, Unbox a) => (b -> Int -> a -> m b) -> b -> MVector (PrimState m) a -> m b
ifoldM = G.ifoldM
ifoldM' = G.ifoldM'

ifoldrM, ifoldrM' :: (PrimMonad m, Unbox a) => (Int -> a -> b -> m b) -> b -> MVector (PrimState m) a -> m b
ifoldrM = G.ifoldrM
ifoldrM' = G.ifoldrM'

nextPermutation :: (PrimMonad m, Ord a, Unbox a) => MVector (PrimState m) a -> m Bool
nextPermutation = G.nextPermutation

set :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> a -> m ()
set = G.set

copy, move, unsafeCopy, unsafeMove ::
  (PrimMonad m, Unbox a) => MVector (PrimState m) a -> MVector (PrimState m) a -> m ()
copy = G.copy
move = G.move
unsafeCopy = G.unsafeCopy
unsafeMove = G.unsafeMove

zip :: (Unbox a, Unbox b) => MVector s a -> MVector s b -> MVector s (a, b)
zip = zipped

unzip :: (Unbox a, Unbox b) => MVector s (a, b) -> (MVector s a, MVector s b)
unzip = unzipped

zip3 :: (Unbox a, Unbox b, Unbox c) => MVector s a -> MVector s b -> MVector s c -> MVector s (a, b, c)
zip3 a b c = zipped a (zip b c)

unzip3 :: (Unbox a, Unbox b, Unbox c) => MVector s (a, b, c) -> (MVector s a, MVector s b, MVector s c)
unzip3 v = case unzipped v of (a, rest) -> case unzip rest of (b, c) -> (a, b, c)

zip4 ::
  (Unbox a, Unbox b, Unbox c, Unbox d) =>
  MVector s a -> MVector s b -> MVector s c -> MVector s d -> MVector s (a, b, c, d)
zip4 a b c d = zipped a (zip3 b c d)

unzip4 ::
  (Unbox a, Unbox b, Unbox c, Unbox d) =>
  MVector s (a, b, c, d) -> (MVector s a, MVector s b, MVector s c, MVector s d)
unzip4 v = case unzipped v of (a, rest) -> case unzip3 rest of (b, c, d) -> (a, b, c, d)

zip5 ::
  (Unbox a, Unbox b, Unbox c, Unbox d, Unbox e) =>
  MVector s a -> MVector s b -> MVector s c -> MVector s d -> MVector s e -> MVector s (a, b, c, d, e)
zip5 a b c d e = zipped a (zip4 b c d e)

unzip5 ::
  (Unbox a, Unbox b, Unbox c, Unbox d, Unbox e) =>
  MVector s (a, b, c, d, e) -> (MVector s a, MVector s b, MVector s c, MVector s d, MVector s e)
unzip5 v = case unzipped v of (a, rest) -> case unzip4 rest of (b, c, d, e) -> (a, b, c, d, e)

zip6 ::
  (Unbox a, Unbox b, Unbox c, Unbox d, Unbox e, Unbox f) =>
  MVector s a -> MVector s b -> MVector s c -> MVector s d -> MVector s e -> MVector s f -> MVector s (a, b, c, d, e, f)
zip6 a b c d e f = zipped a (zip5 b c d e f)

unzip6 ::
  (Unbox a, Unbox b, Unbox c, Unbox d, Unbox e, Unbox f) =>
  MVector s (a, b, c, d, e, f) -> (MVector s a, MVector s b, MVector s c, MVector s d, MVector s e, MVector s f)
unzip6 v = case unzipped v of (a, rest) -> case unzip5 rest of (b, c, d, e, f) -> (a, b, c, d, e, f)
