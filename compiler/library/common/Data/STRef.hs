module Data.STRef (STRef, newSTRef, readSTRef, writeSTRef, modifySTRef, modifySTRef') where

import Base.ST
import Base.Types (unsafeCoerce)
import Data.IORef

newtype STRef s a = STRef (IORef a) deriving (Eq)

newSTRef :: a -> ST s (STRef s a)
newSTRef = unsafeCoerce newIORef

readSTRef :: STRef s a -> ST s a
readSTRef = unsafeCoerce readIORef

writeSTRef :: STRef s a -> a -> ST s ()
writeSTRef = unsafeCoerce writeIORef

modifySTRef, modifySTRef' :: STRef s a -> (a -> a) -> ST s ()
modifySTRef = unsafeCoerce modifyIORef
modifySTRef' (STRef ref) f = unsafeIOToST (modifyIORef' ref f)
