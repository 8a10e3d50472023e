-- | An IntSet is a Set of Ints. Only the functions that make one from nothing have to say so.
module Data.IntSet (module Data.IntSet, module Data.Set) where

import Data.Set hiding
  ( Set, cartesianProduct, deleteAt, disjointUnion, drop, dropWhileAntitone, elemAt, empty, findIndex, fromAscList
  , fromDescList, fromDistinctAscList, fromDistinctDescList, fromList, lookupIndex, lookupMax, lookupMin, map, powerSet
  , singleton, spanAntitone, splitAt, take, takeWhileAntitone, valid )
import qualified Data.Set as Set
import Prelude hiding (map)

type Key = Int

type IntSet = Set.Set Key

empty :: IntSet
empty = Set.empty

singleton :: Key -> IntSet
singleton = Set.singleton

fromList, fromAscList, fromDistinctAscList :: [Key] -> IntSet
fromList = Set.fromList
fromAscList = Set.fromAscList
fromDistinctAscList = Set.fromDistinctAscList

map :: (Key -> Key) -> IntSet -> IntSet
map = Set.map
