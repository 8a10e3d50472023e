-- | The interface of the package random at version 1.1, over the combined generator of L'Ecuyer (1988). The global
-- generator always starts alike, so that a program's cycles are the same on every run.
module System.Random
  ( RandomGen (..), StdGen, mkStdGen, Random (..), getStdGen, setStdGen, newStdGen, getStdRandom
  ) where

import Data.IORef
import Data.List (unfoldr)
import Data.Tuple (swap)
import System.IO.Unsafe

class RandomGen g where
  next :: g -> (Int, g)
  split :: g -> (g, g)
  genRange :: g -> (Int, Int)
  genRange _ = (minBound, maxBound)

-- | The states of two multiplicative generators, each from 1 to its period.
data StdGen = StdGen !Int !Int

instance Show StdGen where
  show (StdGen a b) = show a ++ " " ++ show b

periodA, periodB :: Int
periodA = 2147483562
periodB = 2147483398

mkStdGen :: Int -> StdGen
mkStdGen seed = case (seed `mod` 2147483648) `divMod` periodA of (high, low) -> StdGen (low + 1) (high + 1)

instance RandomGen StdGen where
  next (StdGen a b) = ((a' - b' - 1) `mod` periodA + 1, StdGen a' b')
    where
      a' = 40014 * a `rem` (periodA + 1)
      b' = 40692 * b `rem` (periodB + 1)
  split generator@(StdGen a b) = case next generator of
    (_, StdGen a' b') -> (StdGen (a `mod` periodA + 1) b', StdGen a' ((b - 2) `mod` periodB + 1))
  genRange _ = (1, periodA)

class Random a where
  randomR :: RandomGen g => (a, a) -> g -> (a, g)
  random :: RandomGen g => g -> (a, g)
  randomRs :: RandomGen g => (a, a) -> g -> [a]
  randoms :: RandomGen g => g -> [a]
  randomRIO :: (a, a) -> IO a
  randomIO :: IO a
  randomRs limits = unfoldr (Just . randomR limits)
  randoms = unfoldr (Just . random)
  randomRIO = getStdRandom . randomR
  randomIO = getStdRandom random

instance Random Integer where
  -- Draws digits until they could make a thousand times as many numbers as are wanted, so the bias is slight.
  randomR (one, other) start = draw 1 0 start
    where
      choices = abs (other - one) + 1
      (least, greatest) = genRange start
      base = toInteger greatest - toInteger least + 1
      draw reach total generator
        | reach >= 1000 * choices = (min one other + total `mod` choices, generator)
        | otherwise = case next generator of
            (digit, later) -> draw (reach * base) (total * base + toInteger digit - toInteger least) later
  random = randomR (toInteger (minBound :: Int), toInteger (maxBound :: Int))

enumerated :: (Enum a, RandomGen g) => (a, a) -> g -> (a, g)
enumerated (low, high) generator = case randomR (toInteger (fromEnum low), toInteger (fromEnum high)) generator of
  (n, later) -> (toEnum (fromInteger n), later)

instance Random Int where
  randomR = enumerated
  random = enumerated (minBound, maxBound)

instance Random Char where
  randomR = enumerated
  random = enumerated (minBound, maxBound)

instance Random Bool where
  randomR = enumerated
  random = enumerated (minBound, maxBound)

fraction :: (RealFloat a, RandomGen g) => (a, a) -> g -> (a, g)
fraction (one, other) generator = case random generator of
  (n, later) -> (min one other + encodeFloat (n `mod` 2 ^ bits) (negate bits) * abs (other - one), later)
  where
    bits = floatDigits one

instance Random Double where
  randomR = fraction
  random = fraction (0, 1)

instance Random Float where
  randomR = fraction
  random = fraction (0, 1)

global :: IORef StdGen
global = unsafePerformIO (newIORef (mkStdGen 0))

getStdGen, newStdGen :: IO StdGen
getStdGen = readIORef global
newStdGen = atomicModifyIORef' global split

setStdGen :: StdGen -> IO ()
setStdGen = writeIORef global

getStdRandom :: (StdGen -> (a, StdGen)) -> IO a
getStdRandom use = atomicModifyIORef' global (swap . use)
