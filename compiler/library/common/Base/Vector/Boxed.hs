{-# LANGUAGE FlexibleInstances, MultiParamTypeClasses, TypeFamilies #-}

-- | Vectors of unevaluated elements, and their instances.
module Base.Vector.Boxed (Vector (..), MVector (..)) where

import Base.NFData
import Base.Packed (Effect)
import Base.Types
import Base.Vector (Slice (..), Store, intersects)
import qualified Base.Vector as Class
import Control.Applicative (Alternative (..))
import Control.Monad (MonadPlus, ap)
import Control.Monad.Zip (MonadZip (..))
import Data.Foldable (Foldable (..))
import Data.Functor.Classes (Eq1 (..), Ord1 (..), Show1 (..))
import qualified Data.Vector.Generic as G
import qualified GHC.Exts as Exts

newtype Vector a = Vector Slice

newtype MVector s a = MVector Slice

type instance Class.Mutable Vector = MVector

foreign import prim "newArray" newCells :: Int -> a -> Effect Store
foreign import prim "readArray" readCell :: Store -> Int -> Effect a
foreign import prim "writeArray" writeCell :: Store -> Int -> a -> Effect ()
foreign import prim "indexArray" indexCells :: Store -> Int -> a
foreign import prim "copyElements" copyCells :: Store -> Int -> Store -> Int -> Int -> Effect ()
foreign import prim "sameArray" sameCells :: Store -> Store -> Bool

room :: Int -> Effect Slice
room n w = case newCells n uninitialised w of Result w' cells -> Result w' (Slice cells 0 n)

uninitialised :: a
uninitialised = error $
  "Data.Vector.Mutable: uninitialised element. If you are trying to compact a vector, use the 'Data.Vector.force' "
    ++ "function to remove uninitialised elements from the underlying array."

get :: Slice -> Int -> Effect a
get (Slice cells start _) i w = readCell cells (start + i) w

put :: Slice -> Int -> a -> Effect ()
put (Slice cells start _) i x w = writeCell cells (start + i) x w

paste :: Slice -> Slice -> Effect ()
paste (Slice target to _) (Slice source from n) w = copyCells target to source from n w

instance Class.Vector Vector a where
  room = unsafeCoerce room
  get = unsafeCoerce get
  put = unsafeCoerce put
  paste = unsafeCoerce paste
  at (Vector (Slice cells start _)) i = indexCells cells (start + i)

instance Class.MVector MVector a where
  allocate = unsafeCoerce room
  peek = unsafeCoerce get
  poke = unsafeCoerce put
  blit = unsafeCoerce paste
  sharesWith (MVector a@(Slice p _ _)) (MVector b@(Slice q _ _)) = sameCells p q && intersects a b
  forget (MVector v) w = case room (Class.size v) w of Result w' blank -> paste v blank w'

instance Eq a => Eq (Vector a) where
  (==) = G.eq

instance Ord a => Ord (Vector a) where
  compare = G.cmp

instance Show a => Show (Vector a) where
  showsPrec = G.showsPrec

instance Read a => Read (Vector a) where
  readsPrec = G.liftReadsPrec readsPrec readList

instance Eq1 Vector where
  liftEq = G.eqBy

instance Ord1 Vector where
  liftCompare = G.cmpBy

instance Show1 Vector where
  liftShowsPrec = G.liftShowsPrec

instance Semigroup (Vector a) where
  (<>) = (G.++)

instance Monoid (Vector a) where
  mempty = G.empty
  mconcat = G.concat

instance NFData a => NFData (Vector a) where
  rnf = elements

instance Functor Vector where
  fmap = G.map

instance Applicative Vector where
  pure = G.singleton
  (<*>) = ap

instance Monad Vector where
  v >>= f = G.concatMap f v

instance MonadFail Vector where
  fail _ = G.empty

instance Alternative Vector where
  empty = G.empty
  (<|>) = (G.++)

instance MonadPlus Vector

instance MonadZip Vector where
  mzipWith = G.zipWith
  munzip = G.unzip

instance Foldable Vector where
  foldr = G.foldr
  foldr' = G.foldr'
  foldl = G.foldl
  foldl' = G.foldl'
  foldr1 = G.foldr1
  foldl1 = G.foldl1
  toList = G.toList
  null = G.null
  length = G.length
  elem = G.elem
  maximum = G.maximum
  minimum = G.minimum
  sum = G.sum
  product = G.product

instance Traversable Vector where
  traverse f v = fmap (G.fromListN (G.length v)) (traverse f (G.toList v))
  mapM = G.mapM

instance Exts.IsList (Vector a) where
  type Item (Vector a) = a
  fromList = G.fromList
  fromListN = G.fromListN
  toList = G.toList
