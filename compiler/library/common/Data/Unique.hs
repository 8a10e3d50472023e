module Data.Unique (Unique, newUnique, hashUnique) where

import Base.Effects
import Base.NFData

newtype Unique = Unique {hashUnique :: Int} deriving (Eq, Ord)

instance NFData Unique where
  rnf = rwhnf

issued :: IORef Int
issued = unsafePerformIO (newIORef 0)

newUnique :: IO Unique
newUnique = do
  next <- fmap (+ 1) (readIORef issued)
  writeIORef issued $! next
  return (Unique next)
