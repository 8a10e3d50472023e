{-# LANGUAGE MagicHash #-}

module GHC.Exts
  ( module GHC.Prim, Int (..), Word (..), Char (..), Double (..), Float (..), isTrue#, Constraint, Coercible
  , shiftL#, shiftRL#, iShiftL#, iShiftRA#, iShiftRL#, inline, lazy, oneShot, runRW#, build, augment
  , IsString (..), Down (..), sortWith, groupWith, the
  ) where

import Data.Function (on)
import Data.List (groupBy, sortBy)
import Data.Ord
import Data.String
import GHC.Base hiding (foldr)
import GHC.Prim

sortWith :: Ord b => (a -> b) -> [a] -> [a]
sortWith key = sortBy (comparing key)

groupWith :: Ord b => (a -> b) -> [a] -> [[a]]
groupWith key = groupBy ((==) `on` key) . sortWith key

the :: Eq a => [a] -> a
the [] = error "GHC.Exts.the: empty list"
the (x : xs) = if all (== x) xs then x else error "GHC.Exts.the: non-identical list"
