-- | An IntMap is a Map with Int keys. Only the functions that make one from nothing have to say so.
module Base.IntMap (IntMap, Key, empty, (!)) where

import qualified Base.Map as Map
import Data.IntSet (Key)

infixl 9 !

type IntMap = Map.Map Key

empty :: IntMap a
empty = Map.empty

(!) :: IntMap a -> Key -> a
m ! key = Map.findWithDefault (error ("IntMap.!: key " ++ show key ++ " is not an element of the map")) key m
