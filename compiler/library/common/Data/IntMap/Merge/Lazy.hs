module Data.IntMap.Merge.Lazy (module Data.IntMap.Merge.Lazy, module Base.Merge) where

import Base.Merge hiding
  (Part (..), SimpleWhenMatched, SimpleWhenMissing, WhenMatched (..), WhenMissing (..), changed, missingPart)
import qualified Base.Merge as Merge
import Base.Monad (liftA2)
import Base.Patricia
import Data.Functor.Identity
import Data.IntMap.Lazy (traverseMaybeWithKey)

type WhenMissing f = Merge.WhenMissing f Key

type WhenMatched f = Merge.WhenMatched f Key

type SimpleWhenMissing = WhenMissing Identity

type SimpleWhenMatched = WhenMatched Identity

merge :: SimpleWhenMissing a c -> SimpleWhenMissing b c -> SimpleWhenMatched a b c -> IntMap a -> IntMap b -> IntMap c
merge firstOnly secondOnly both one other = runIdentity (mergeA firstOnly secondOnly both one other)

-- | The effects happen in the order of the keys.
mergeA ::
  Applicative f => WhenMissing f a c -> WhenMissing f b c -> WhenMatched f a b c -> IntMap a -> IntMap b -> f (IntMap c)
mergeA firstOnly secondOnly both = go
  where
    go one other = case meet one other of
      Neither -> pure Nil
      OnlyFirst -> Merge.missingPart Nil traverseMaybeWithKey firstOnly one
      OnlySecond -> Merge.missingPart Nil traverseMaybeWithKey secondOnly other
      Both key x y -> fmap (tipMaybe key) (runWhenMatched both key x y)
      Halves middle reach left left' right right' -> liftA2 (bin middle reach) (go left left') (go right right')
