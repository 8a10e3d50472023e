-- Each kind of vector, in a program that is small enough for every back end.
import Control.Monad
import qualified Data.Vector as V
import qualified Data.Vector.Mutable as MV
import qualified Data.Vector.Unboxed as U
import qualified Data.Vector.Unboxed.Mutable as MU

sieve :: Int -> U.Vector Bool
sieve n = U.create $ do
  marks <- MU.replicate n True
  forM_ [2 .. n - 1] $ \i -> MU.read marks i >>= \prime -> when prime (forM_ [i * i, i * i + i .. n - 1] (\j -> MU.write marks j False))
  return marks

main :: IO ()
main = do
  let primes = U.drop 2 (U.findIndices id (sieve 40))
      fibs = V.generate 80 (\i -> if i < 2 then i else fibs V.! (i - 1) + fibs V.! (i - 2))
      halves = U.zip primes (U.map (\p -> fromIntegral p / 2) primes) :: U.Vector (Int, Double)
  print (primes, V.last fibs, U.slice 1 2 halves)
  -- Each snapshot must keep what it saw.
  counts <- MU.new 3
  before <- U.freeze counts
  MU.modify counts (+ 5) 1
  MU.move (MU.tail counts) (MU.init counts)
  after <- U.freeze counts
  print (before, after :: U.Vector Int, MU.overlaps counts (MU.tail counts))
  names <- V.thaw (V.fromList ["a", "b"]) >>= (`MV.grow` 1)
  MV.write names 2 "c" >> MV.swap names 0 2
  V.freeze names >>= print
