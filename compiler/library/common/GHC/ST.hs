{-# LANGUAGE MagicHash, PatternSynonyms, UnboxedTuples, ViewPatterns #-}

module GHC.ST (ST (ST), STRep, runST, unsafeInterleaveST) where

import Base.ST
import Base.Types (IO (..))
import GHC.Prim (State#)

type STRep s a = State# s -> (# State# s, a #)

pattern ST :: STRep s a -> ST s a
pattern ST step <- (unsafeSTToIO -> IO step) where ST step = unsafeIOToST (IO step)
