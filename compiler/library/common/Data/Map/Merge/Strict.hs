module Data.Map.Merge.Strict (module Data.Map.Merge.Lazy, module Base.MergeStrict, preserveMissing') where

import Base.MergeStrict
import Data.Map.Merge.Lazy
  ( SimpleWhenMatched, SimpleWhenMissing, WhenMatched, WhenMissing, dropMissing, filterAMissing, filterMissing, merge
  , mergeA, preserveMissing, runWhenMatched, runWhenMissing )

preserveMissing' :: Applicative f => WhenMissing f k x x
preserveMissing' = mapMissing (\_ x -> x)
