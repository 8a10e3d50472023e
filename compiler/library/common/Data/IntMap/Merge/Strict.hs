module Data.IntMap.Merge.Strict (module Data.IntMap.Merge.Lazy, module Base.MergeStrict) where

import Base.MergeStrict
import Data.IntMap.Merge.Lazy
  ( SimpleWhenMatched, SimpleWhenMissing, WhenMatched, WhenMissing, dropMissing, filterAMissing, filterMissing, merge
  , mergeA, preserveMissing, runWhenMatched, runWhenMissing )
