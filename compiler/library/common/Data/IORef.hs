module Data.IORef
  ( IORef, newIORef, readIORef, writeIORef, modifyIORef, modifyIORef'
  , atomicModifyIORef, atomicModifyIORef', atomicWriteIORef
  ) where

import Base.Effects

modifyIORef, modifyIORef' :: IORef a -> (a -> a) -> IO ()
modifyIORef ref f = readIORef ref >>= \old -> writeIORef ref (f old)
modifyIORef' ref f = readIORef ref >>= \old -> let new = f old in new `seq` writeIORef ref new

-- There is one thread, so everything is atomic.
atomicModifyIORef, atomicModifyIORef' :: IORef a -> (a -> (a, b)) -> IO b
atomicModifyIORef ref f = do
  pair <- fmap f (readIORef ref)
  writeIORef ref (fst pair)
  case pair of (_, result) -> return result
atomicModifyIORef' ref f = do
  result <- atomicModifyIORef ref f
  new <- readIORef ref
  new `seq` result `seq` return result

atomicWriteIORef :: IORef a -> a -> IO ()
atomicWriteIORef = writeIORef
