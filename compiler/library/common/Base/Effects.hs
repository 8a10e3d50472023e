{-# LANGUAGE NoImplicitPrelude, EmptyDataDecls #-}

-- | The machine's mutable cells, and the ways out of the order of effects.
module Base.Effects
  ( Cells, newCells, readCell, writeCell, copyCells, indexCells, sameCells
  , IORef (..), newIORef, readIORef, writeIORef
  , unsafePerformIO, unsafeInterleaveIO, fixIO
  ) where

import Base.Classes
import Base.Types

data Cells a

foreign import prim "newArray" newCells :: Int -> a -> IO (Cells a)
foreign import prim "readArray" readCell :: Cells a -> Int -> IO a
foreign import prim "writeArray" writeCell :: Cells a -> Int -> a -> IO ()
foreign import prim "copyArray" copyCells :: Cells a -> IO (Cells a)
foreign import prim "indexArray" indexCells :: Cells a -> Int -> a
foreign import prim "sameArray" sameCells :: Cells a -> Cells a -> Bool

newtype IORef a = IORef (Cells a)

instance Eq (IORef a) where
  IORef a == IORef b = sameCells a b

newIORef :: a -> IO (IORef a)
newIORef x = unsafeCoerce (newCells 1 x)

readIORef :: IORef a -> IO a
readIORef (IORef cell) = readCell cell 0

writeIORef :: IORef a -> a -> IO ()
writeIORef (IORef cell) x = writeCell cell 0 x

-- | The world token is never evaluated, so anything can stand for it.
unsafePerformIO :: IO a -> a
unsafePerformIO (IO m) = valueOf (m (unsafeCoerce ()))

unsafeInterleaveIO :: IO a -> IO a
unsafeInterleaveIO (IO m) = IO (\w -> Result w (valueOf (m w)))

fixIO :: (a -> IO a) -> IO a
fixIO f = IO (\w -> let result = case f (valueOf result) of IO m -> m w in result)

valueOf :: Result World a -> a
valueOf (Result _ x) = x
