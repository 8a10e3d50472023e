module Data.IntMap.Strict (module Data.IntMap.Strict, module Base.IntMap, module Data.Map.Strict) where

import Base.IntMap
import Data.Map.Strict hiding
  ( Map, deleteAt, drop, dropWhileAntitone, elemAt, empty, findIndex, fromAscList, fromAscListWith, fromAscListWithKey
  , fromDescList, fromDescListWith, fromDescListWithKey, fromDistinctAscList, fromDistinctDescList, fromList
  , fromListWith, fromListWithKey, lookupIndex, singleton, spanAntitone, splitAt, take, takeWhileAntitone, updateAt
  , updateLookupWithKey, valid, (!) )
import qualified Data.Map.Strict as Map

singleton :: Key -> a -> IntMap a
singleton = Map.singleton

fromList, fromAscList, fromDistinctAscList :: [(Key, a)] -> IntMap a
fromList = Map.fromList
fromAscList = Map.fromAscList
fromDistinctAscList = Map.fromDistinctAscList

fromListWith, fromAscListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWith = Map.fromListWith
fromAscListWith = Map.fromAscListWith

fromListWithKey, fromAscListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWithKey = Map.fromListWithKey
fromAscListWithKey = Map.fromAscListWithKey

-- | Unlike that of Data.Map, it gives the old value.
updateLookupWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> (Maybe a, IntMap a)
updateLookupWithKey f key m = (m !? key, updateWithKey f key m)
