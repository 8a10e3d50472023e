{-# LANGUAGE MagicHash, RankNTypes, UnboxedTuples #-}

module GHC.Base
  ( module GHC.Prim, module GHC.Types, module GHC.Magic, module Prelude, module Control.Applicative
  , module Control.Monad, NonEmpty (..), Any, assert, ord, unsafeChr, minInt, maxInt, unIO, build, augment
  , quotInt, remInt, divInt, modInt, divInt#, modInt#, shiftL#, shiftRL#, iShiftL#, iShiftRA#, iShiftRL#, foldr
  ) where

import Base.List (foldr)
import Base.Types (NonEmpty (..))
import Control.Applicative (Alternative (..), Applicative (..), liftA, liftA3, (<**>))
import Control.Exception (assert)
import Control.Monad (MonadPlus (..), ap, join, liftM, liftM2, when)
import Data.Char (ord)
import GHC.Magic
import GHC.Prim
import GHC.Types
import Machine.Int (maxInt, minInt)
import Prelude
  ( Eq (..), Functor (..), Maybe (..), Monad (..), Monoid (..), Ord (..), Semigroup (..), String, asTypeOf, const, error
  , flip, id, map, not, otherwise, undefined, until, ($), ($!), (&&), (++), (.), (=<<), (||) )
import qualified Prelude as P

unsafeChr :: Int -> Char
unsafeChr (I# n) = C# (chr# n)

unIO :: IO a -> State# RealWorld -> (# State# RealWorld, a #)
unIO (IO step) = step

build :: (forall b. (a -> b -> b) -> b -> b) -> [a]
build produce = produce (:) []

augment :: (forall b. (a -> b -> b) -> b -> b) -> [a] -> [a]
augment produce rest = produce (:) rest

quotInt, remInt, divInt, modInt :: Int -> Int -> Int
quotInt = P.quot
remInt = P.rem
divInt = P.div
modInt = P.mod

foreign import prim "intDiv" divInt# :: Int# -> Int# -> Int#
foreign import prim "intMod" modInt# :: Int# -> Int# -> Int#

-- | These shift everything out when the amount is 64 or more.
shiftL#, shiftRL# :: Word# -> Int# -> Word#
shiftL# a n = if I# n >= 64 then 0## else uncheckedShiftL# a n
shiftRL# a n = if I# n >= 64 then 0## else uncheckedShiftRL# a n

iShiftL#, iShiftRA#, iShiftRL# :: Int# -> Int# -> Int#
iShiftL# a n = if I# n >= 64 then 0# else uncheckedIShiftL# a n
iShiftRA# a n = uncheckedIShiftRA# a (if I# n >= 64 then 63# else n)
iShiftRL# a n = if I# n >= 64 then 0# else uncheckedIShiftRL# a n
