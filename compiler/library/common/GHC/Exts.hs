{-# LANGUAGE MagicHash, TypeFamilies #-}

module GHC.Exts
  ( module GHC.Prim, Int (..), Word (..), Char (..), Double (..), Float (..), isTrue#, Any, Constraint, Coercible
  , shiftL#, shiftRL#, iShiftL#, iShiftRA#, iShiftRL#, inline, lazy, oneShot, runRW#, build, augment
  , IsList (..), IsString (..), Down (..), sortWith, groupWith, the
  ) where

import Base.IsList
import Data.Function (on)
import Data.List (groupBy, sortBy)
import Data.Ord
import Data.String
import GHC.Base hiding (foldr)
import GHC.Prim

instance IsList [a] where
  type Item [a] = a
  fromList = id
  toList = id

instance IsList (NonEmpty a) where
  type Item (NonEmpty a) = a
  fromList (x : xs) = x :| xs
  fromList [] = error "NonEmpty.fromList: empty list"
  toList (x :| xs) = x : xs

sortWith :: Ord b => (a -> b) -> [a] -> [a]
sortWith key = sortBy (comparing key)

groupWith :: Ord b => (a -> b) -> [a] -> [[a]]
groupWith key = groupBy ((==) `on` key) . sortWith key

the :: Eq a => [a] -> a
the [] = error "GHC.Exts.the: empty list"
the (x : xs) = if all (== x) xs then x else error "GHC.Exts.the: non-identical list"
