{-# LANGUAGE FlexibleContexts, FlexibleInstances, MultiParamTypeClasses, RankNTypes #-}

-- | Mutable arrays, boxed or not, in IO or ST.
module Base.MArray
  ( MArray (..), STArray, STUArray, IOArray, IOUArray, runSTArray, runSTUArray
  , newListArray, readArray, writeArray, getElems, getAssocs, mapArray, mapIndices
  , freeze, thaw, unsafeFreeze, unsafeThaw
  ) where

import Base.Array (Array (..))
import qualified Base.Array as Boxed
import Base.Effects
import Base.IArray
import Base.ST
import Base.Types
import Base.Unboxed
import Data.Ix

newtype IOArray i e = IOArray (Array i e)

newtype IOUArray i e = IOUArray (Array i e)

newtype STArray s i e = STArray (Array i e)

newtype STUArray s i e = STUArray (Array i e)

class Monad m => MArray a e m where
  getBounds :: Ix i => a i e -> m (i, i)
  getNumElements :: Ix i => a i e -> m Int
  newArray :: Ix i => (i, i) -> e -> m (a i e)
  newArray_, unsafeNewArray_ :: Ix i => (i, i) -> m (a i e)
  unsafeRead :: Ix i => a i e -> Int -> m e
  unsafeWrite :: Ix i => a i e -> Int -> e -> m ()
  newArray limits x = unsafeNewArray_ limits >>= \a -> a <$ mapM_ (\at -> unsafeWrite a at x) [0 .. rangeSize limits - 1]
  newArray_ limits = newArray limits (error "MArray: undefined array element")
  unsafeNewArray_ = newArray_

  -- The rest are hidden from users. The library's own instances are Arrays in the machine, and their monad is IO there.
  readAt :: Ix i => a i e -> i -> m e
  writeAt :: Ix i => a i e -> i -> e -> m ()
  -- | The elements as they are now. Later writes leave a `snapshot` alone, but may change what is `borrowed`.
  snapshot, borrowed :: Ix i => a i e -> m (Array i e)
  -- | Later writes may change an array that is `adopted`.
  thawed, adopted :: Ix i => Array i e -> m (a i e)
  readAt a i = getBounds a >>= \limits -> unsafeRead a (index limits i)
  writeAt a i x = getBounds a >>= \limits -> unsafeWrite a (index limits i) x
  snapshot a = getBounds a >>= \limits -> listArray limits <$> mapM (unsafeRead a) [0 .. rangeSize limits - 1]
  borrowed = snapshot
  thawed a = newListArray (Boxed.bounds a) (Boxed.elems a)
  adopted = thawed

instance MArray IOArray e IO where
  newArray = newBoxed
  unsafeWrite = writeBoxed
  getBounds = boundsOf
  getNumElements = sizeOf
  unsafeRead = readOffset
  readAt = readIndex
  writeAt = writeIndex
  snapshot = copied
  borrowed = itself
  thawed = copied
  adopted = itself

instance MArray (STArray s) e (ST s) where
  newArray = newBoxed
  unsafeWrite = writeBoxed
  getBounds = boundsOf
  getNumElements = sizeOf
  unsafeRead = readOffset
  readAt = readIndex
  writeAt = writeIndex
  snapshot = copied
  borrowed = itself
  thawed = copied
  adopted = itself

instance Unboxed e => MArray IOUArray e IO where
  newArray = newUnboxed
  newArray_ limits = newUnboxed limits zero
  unsafeWrite = writeUnboxed
  getBounds = boundsOf
  getNumElements = sizeOf
  unsafeRead = readOffset
  readAt = readIndex
  writeAt = writeIndex
  snapshot = copied
  borrowed = itself
  thawed = copied
  adopted = itself

instance Unboxed e => MArray (STUArray s) e (ST s) where
  newArray = newUnboxed
  newArray_ limits = newUnboxed limits zero
  unsafeWrite = writeUnboxed
  getBounds = boundsOf
  getNumElements = sizeOf
  unsafeRead = readOffset
  readAt = readIndex
  writeAt = writeIndex
  snapshot = copied
  borrowed = itself
  thawed = copied
  adopted = itself

foreign import prim "coerce" effect :: IO x -> m x

boundsOf :: Monad m => a i e -> m (i, i)
boundsOf a = return (Boxed.bounds (boxed a))

sizeOf :: Monad m => a i e -> m Int
sizeOf a = return (length (boxed a))

copied :: a i e -> m (b i e)
copied a = unsafeCoerce (Boxed.copy (boxed a))

itself :: Monad m => a i e -> m (b i e)
itself a = return (unsafeCoerce a)

readOffset :: a i e -> Int -> m e
readOffset a at = case boxed a of Array _ _ cells -> effect (readCell cells at)

readIndex :: Ix i => a i e -> i -> m e
readIndex a i = case boxed a of Array limits _ cells -> effect (readCell cells (index limits i))

writeIndex :: (MArray a e m, Ix i) => a i e -> i -> e -> m ()
writeIndex a i x = case boxed a of Array limits _ _ -> unsafeWrite a (index limits i) x

newBoxed :: Ix i => (i, i) -> e -> m (a i e)
newBoxed limits x = unsafeCoerce (Boxed.filled limits x)

writeBoxed :: a i e -> Int -> e -> m ()
writeBoxed a at x = case boxed a of Array _ _ cells -> effect (writeCell cells at x)

newUnboxed :: (Unboxed e, Ix i) => (i, i) -> e -> m (a i e)
newUnboxed limits x = settle x (unsafeCoerce (Boxed.filled limits x))

writeUnboxed :: Unboxed e => a i e -> Int -> e -> m ()
writeUnboxed a at x = case boxed a of
  Array _ _ cells -> effect (IO (\w -> settle x (case writeCell cells at x of IO m -> m w)))

same :: a i e -> a i e -> Bool
same a b = case (boxed a, boxed b) of (Array _ _ one, Array _ _ other) -> sameCells one other

instance Eq (IOArray i e) where { (==) = same }
instance Eq (IOUArray i e) where { (==) = same }
instance Eq (STArray s i e) where { (==) = same }
instance Eq (STUArray s i e) where { (==) = same }

runSTArray :: (forall s. ST s (STArray s i e)) -> Array i e
runSTArray thread = runST (fmap boxed thread)

runSTUArray :: (forall s. ST s (STUArray s i e)) -> UArray i e
runSTUArray thread = runST (fmap unsafeCoerce thread)

readArray :: (MArray a e m, Ix i) => a i e -> i -> m e
readArray = readAt

writeArray :: (MArray a e m, Ix i) => a i e -> i -> e -> m ()
writeArray = writeAt

newListArray :: (MArray a e m, Ix i) => (i, i) -> [e] -> m (a i e)
newListArray limits elements = do
  a <- newArray_ limits
  sequence_ (zipWith (unsafeWrite a) [0 .. rangeSize limits - 1] elements)
  return a

getElems :: (MArray a e m, Ix i) => a i e -> m [e]
getElems a = fmap Boxed.elems (snapshot a)

getAssocs :: (MArray a e m, Ix i) => a i e -> m [(i, e)]
getAssocs a = fmap Boxed.assocs (snapshot a)

mapArray :: (MArray a d m, MArray a e m, Ix i) => (d -> e) -> a i d -> m (a i e)
mapArray f a = snapshot a >>= \now -> newListArray (Boxed.bounds now) (map f (Boxed.elems now))

mapIndices :: (MArray a e m, Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> m (a i e)
mapIndices limits f a = mapM (readArray a . f) (range limits) >>= newListArray limits

freeze, unsafeFreeze :: (Ix i, MArray a e m, IArray b e) => a i e -> m (b i e)
freeze a = snapshot a >>= \now -> return $! sealed (const now)
unsafeFreeze a = fmap fromPlain (borrowed a)

thaw, unsafeThaw :: (Ix i, IArray a e, MArray b e m) => a i e -> m (b i e)
thaw a = thawed (plain a)
unsafeThaw a = adopted (plain a)
