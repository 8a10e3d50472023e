import Control.Monad.ST
import Data.IORef
import Data.STRef
total xs = runST $ do
  ref <- newSTRef 0
  mapM_ (\x -> modifySTRef ref (+ x)) xs
  readSTRef ref
main = do
  let fresh = newIORef 0
  a <- fresh
  b <- fresh
  modifyIORef a (+ 1)
  mapM readIORef [a, b] >>= print
  print (total [1 .. 100], total [0.5, 0.25])
