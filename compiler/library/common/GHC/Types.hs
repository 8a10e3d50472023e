{-# LANGUAGE MagicHash, PatternSynonyms, PolyKinds, TypeFamilies #-}

module GHC.Types
  ( Bool (..), Ordering (..), Int (I#), Word (W#), Char (C#), Double (D#), Float (F#), IO (..), isTrue#
  , Any, Type, Constraint, Coercible
  ) where

import Base.Boxes
import Base.Types (IO (..))
import Base.Unlifted
import Data.Coerce
import Data.Kind

type family Any :: k where {}

isTrue# :: Int# -> Bool
isTrue# (Int# n) = n /= 0
