import Control.Monad
import Control.Monad.ST
import qualified Data.Array as Boxed
import Data.Array.Base (unsafeAt, unsafeRead, unsafeWrite)
import Data.Array.IO
import Data.Array.ST
import Data.Array.Unboxed
import Data.STRef
import Data.Word
import Probe

data Colour = Red | Green | Blue deriving (Eq, Ord, Ix, Show)

sieve :: Int -> UArray Int Bool
sieve limit = runSTUArray $ do
  prime <- newArray (2, limit) True
  forM_ [2 .. limit] $ \n -> do
    isPrime <- readArray prime n
    when isPrime $ forM_ [n * n, n * n + n .. limit] $ \m -> writeArray prime m False
  return prime

main :: IO ()
main = do
  let fibs = Boxed.listArray (0, 50) (0 : 1 : [fibs Boxed.! (n - 1) + fibs Boxed.! (n - 2) | n <- [2 .. 50 :: Int]])
      grid = Boxed.listArray ((0, 'a'), (1 :: Int, 'c')) [1 ..]
      empty = Boxed.listArray (1, 0 :: Int) ""
  probe (fibs Boxed.! 50, Just grid, grid Boxed.// [((0, 'b'), 0)], grid, sum grid, fmap negate grid, empty, length empty)
  probe (Boxed.accumArray (flip (:)) [] (Red, Blue) [(Blue, 1), (Red, 2), (Blue, 3)], Boxed.ixmap (0, 1 :: Int) (\i -> (i, 'b')) grid)
  probe (empty == Boxed.listArray (5, 2) "", grid < fmap succ grid, read (show grid) == grid, traverse Just grid == Just grid)
  mapM_ probe [fibs Boxed.! 51, grid Boxed.! (0, 'd'), Boxed.array (1, 2 :: Int) [(1, 1)] Boxed.! 2, Boxed.listArray ('a', 'b') [1 ..] Boxed.! 'c']
  probe (Boxed.listArray (1, 3 :: Int) [1, error "lazy", 3] Boxed.! 3, Boxed.array (1, 1 :: Int) [(1, 'a'), (1, 'b')])
  probe (range ((0, 0, 0), (1, 0, 2)), index ((1, 1, 1, 1), (2, 3, 4, 5)) (2, 2, 3, 4), rangeSize ((1, 2), (2, 1)), inRange (False, True) True)

  probe [n | (n, True) <- assocs (sieve 50)]
  let bytes = listArray (0, 3) [255, 256] :: UArray Int Word8
  probe (bytes, amap (+ 1) bytes, accum (+) bytes [(0, 2)], bytes // [(3, 9)], unsafeAt bytes 0)
  probe (bounds (listArray (1, 2) [1, error "unboxed"] :: UArray Int Int))

  cells <- newListArray (1, 3) "abc" :: IO (IOArray Int Char)
  before <- getElems cells
  frozen <- freeze cells :: IO (Array Int Char)
  writeArray cells 2 'x'
  thawed <- thaw frozen :: IO (IOUArray Int Char)
  unsafeWrite thawed 0 'y'
  after <- mapM (>>= getAssocs) [return cells, mapArray succ cells, mapIndices (0, 1) (+ 1) cells]
  first <- unsafeRead thawed 0
  probe (before, frozen, after, first, cells == cells)
  attempt (writeArray cells 4 'z')
  attempt (writeArray thawed 1 (error "written"))
  probe (runSTUArray (newArray_ (0, 1)) :: UArray Int Double)
  probe (runST (newSTRef 1 >>= \ref -> replicateM_ 10 (modifySTRef' ref (* 2)) >> readSTRef ref))
