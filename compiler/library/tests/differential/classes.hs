-- Which of equal elements `maximum` and `minimum` give, the generic `rnf`, IsList, and the type of `printf`.
{-# LANGUAGE DeriveAnyClass, DeriveGeneric, DerivingStrategies, GeneralizedNewtypeDeriving #-}
import Control.DeepSeq
import Data.Array
import qualified Data.IntMap as IntMap
import Data.IntSet (IntSet)
import qualified Data.List.NonEmpty as NonEmpty
import qualified Data.Map as Map
import Data.Ord
import Data.Semigroup (Arg (..))
import qualified Data.Sequence as Seq
import Data.Set (Set)
import Data.Tree
import qualified GHC.Exts as Exts
import GHC.Generics (Generic)
import GHC.Stack
import Probe
import Text.Printf

-- | Ordered by the number alone.
data Tied = Tied Int Char deriving (Show)

instance Eq Tied where
  a == b = compare a b == EQ

instance Ord Tied where
  compare (Tied a _) (Tied b _) = compare a b

-- | A lattice, whose `max` need not be either argument.
data Box = Box Int Int deriving (Eq, Show)

instance Ord Box where
  Box a b <= Box c d = a <= c && b <= d
  max (Box a b) (Box c d) = Box (max a c) (max b d)
  min (Box a b) (Box c d) = Box (min a c) (min b d)

newtype Wrapped = Wrapped Box deriving newtype (Eq, Ord, Show)

data Shape a = Dot | Line a a | Group [Shape a] deriving stock (Generic) deriving anyclass (NFData)

extremes :: (Ord a, Show a) => [a] -> IO ()
extremes xs = do
  both xs >> both (NonEmpty.fromList xs) >> both (Seq.fromList xs) >> both (listArray (1, length xs) xs)
  both (Map.fromList (zip [1 :: Int ..] xs)) >> both (IntMap.fromList (zip [1 ..] xs)) >> both (Node (head xs) (map pure (tail xs)))
  where
    both t = probe (maximum t, minimum t)

halve :: HasCallStack => Int -> Int
halve n = withFrozenCallStack (n `div` 2)

main :: IO ()
main = do
  let ties = zip [1, 2, 1, 2] "abcd"
  extremes (map (uncurry Tied) ties) >> extremes (map (uncurry Arg) ties) >> extremes (map (Down . uncurry Arg) ties)
  probe (maximum [Box 1 2, Box 2 1], minimum [Box 1 2, Box 2 1], maximum (map Wrapped [Box 1 2, Box 2 1]))
  mapM_ probe [maximum Map.empty, minimum Map.empty, maximum IntMap.empty, minimum Seq.empty, maximum (listArray (1, 0) []), maximum [] :: Int]
  probe (maximum (Seq.fromList [Box 1 2, Box 1 3]), maximum (Map.fromList [(1, Box 1 2), (2, Box 2 1)]))
  mapM_ (probe . rnf) [Dot, Group [Line 'a' 'b'], Group [Dot, Line 'a' (error "deep")]]
  probe (Exts.toList (Exts.fromList ties :: Map.Map Int Char), Exts.toList (Exts.fromList ties :: IntMap.IntMap Char))
  probe (Exts.toList (Exts.fromList "hello" :: Set Char), Exts.toList (Exts.fromList [2, -1, 2] :: IntSet), Exts.toList (Exts.fromList "ba" :: Seq.Seq Char))
  printf "%d\n" (halve 9) >>= print
  probe (emptyCallStack, prettyCallStack emptyCallStack)
