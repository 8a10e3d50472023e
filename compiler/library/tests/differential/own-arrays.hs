-- A program's own instances of IArray and MArray.
{-# LANGUAGE FlexibleContexts, FlexibleInstances, MultiParamTypeClasses #-}
import Control.Monad.State
import Data.Array.Base
import Data.Array.IO
import Data.Array.Unboxed
import Data.Maybe
import qualified GHC.Arr as Arr
import qualified GHC.List as List
import GHC.Real (Ratio (..))
import Probe

data Sparse i e = Sparse (i, i) [(Int, e)]

instance IArray Sparse e where
  bounds (Sparse limits _) = limits
  numElements = rangeSize . bounds
  unsafeArray limits = Sparse limits . reverse
  unsafeAt (Sparse _ pairs) at = fromJust (lookup at pairs)

-- | Counts the writes.
instance MArray IOArray e (StateT Int IO) where
  getBounds = lift . getBounds
  getNumElements = lift . getNumElements
  unsafeNewArray_ = lift . newArray_
  unsafeRead a = lift . unsafeRead a
  unsafeWrite a at x = modify succ >> lift (unsafeWrite a at x)

use :: IArray a Int => a Char Int -> IO ()
use a = do
  probe (a ! 'b', assocs (a // [('a', 9)]), elems (amap negate a), elems (accum (+) a [('c', 1)]), indices a, elems (ixmap ('x', 'y') (const 'c') a))
  probe (map (assocs . (`asTypeOf` a)) [unsafeArray ('a', 'b') [(1, 5), (0, 6)], unsafeReplace a [(1, 7)], unsafeAccum (-) a [(2, 1)], unsafeAccumArray (+) 1 ('a', 'b') [(1, 2)]])

main :: IO ()
main = do
  let sparse = listArray ('a', 'c') [1 ..] :: Sparse Char Int
      boxed = array ('a', 'c') (assocs sparse) :: Array Char Int
  use sparse >> use boxed >> use (accumArray (+) 0 ('a', 'c') (assocs sparse) :: UArray Char Int)
  counted <- flip runStateT 0 $ do
    a <- newArray ('a', 'c') 0 :: StateT Int IO (IOArray Char Int)
    writeArray a 'b' 5 >> readArray a 'b' >>= writeArray a 'c' . succ
    frozen <- freeze a
    writeArray a 'a' 1
    (,) (elems (frozen `asTypeOf` sparse)) <$> getAssocs a
  print (counted :: (([Int], [(Char, Int)]), Int))
  thawed <- thaw sparse :: IO (IOUArray Char Int)
  unsafeFreeze thawed >>= \frozen -> print (assocs (frozen `asTypeOf` sparse))
  probe (Arr.numElements boxed, Arr.unsafeAt (Arr.amap succ boxed) 1, List.foldl' (-) 0 [1, 2], List.notElem 1 [2], case 0.75 of n :% d -> n + d :: Integer)
