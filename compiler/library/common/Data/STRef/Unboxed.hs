-- | The references of the package unboxed-ref. Each holds a value that has been evaluated.
module Data.STRef.Unboxed (STRefU, newSTRefU, readSTRefU, writeSTRefU, modifySTRefU) where

import Control.Monad.ST
import Data.STRef

newtype STRefU s a = STRefU (STRef s a)

newSTRefU :: a -> ST s (STRefU s a)
newSTRefU x = STRefU <$> (newSTRef $! x)

readSTRefU :: STRefU s a -> ST s a
readSTRefU (STRefU ref) = readSTRef ref

writeSTRefU :: STRefU s a -> a -> ST s ()
writeSTRefU (STRefU ref) x = writeSTRef ref $! x

modifySTRefU :: STRefU s a -> (a -> a) -> ST s ()
modifySTRefU (STRefU ref) = modifySTRef' ref
