{-# LANGUAGE FlexibleContexts #-}

module Data.Vector.Generic
  ( Vector, Mutable, concatNE, eq, cmp, showsPrec, liftShowsPrec, liftReadsPrec
  , module Base.Vector.Access, module Base.Vector.Build, module Base.Vector.Fold, module Base.Vector.Freeze
  , module Base.Vector.Map, module Base.Vector.Update, module Base.Vector.Zip
  ) where

import Base.Types (NonEmpty (..))
import Base.Vector (Mutable, Vector)
import Base.Vector.Access
import Base.Vector.Build
import Base.Vector.Fold
import Base.Vector.Freeze
import Base.Vector.Map
import Base.Vector.Update
import Base.Vector.Zip
import Control.Monad.Primitive ()
import Prelude (Bool, Eq (..), Int, Ord (..), Ordering, ReadS, Show, ShowS, shows)

concatNE :: Vector v a => NonEmpty (v a) -> v a
concatNE (v :| rest) = concat (v : rest)

eq :: (Vector v a, Eq a) => v a -> v a -> Bool
eq = eqBy (==)

cmp :: (Vector v a, Ord a) => v a -> v a -> Ordering
cmp = cmpBy compare

showsPrec :: (Vector v a, Show a) => Int -> v a -> ShowS
showsPrec _ v = shows (toList v)

liftShowsPrec :: Vector v a => (Int -> a -> ShowS) -> ([a] -> ShowS) -> Int -> v a -> ShowS
liftShowsPrec _ showList _ v = showList (toList v)

liftReadsPrec :: Vector v a => (Int -> ReadS a) -> ReadS [a] -> Int -> ReadS (v a)
liftReadsPrec _ readList _ text = [(fromList list, rest) | (list, rest) <- readList text]
