module Data.Map.Merge.Lazy (module Base.Merge, merge, mergeA) where

import Base.Balanced
import Base.Merge (WhenMatched, WhenMissing)
import Base.Merge hiding (Part (..), WhenMatched (..), WhenMissing (..), changed, missingPart)
import qualified Base.Merge as Merge
import Base.Monad (liftA2)
import Data.Functor.Identity
import Data.Map.Lazy (traverseMaybeWithKey)

merge ::
  Ord k =>
  SimpleWhenMissing k a c -> SimpleWhenMissing k b c -> SimpleWhenMatched k a b c -> Map k a -> Map k b -> Map k c
merge firstOnly secondOnly both one other = runIdentity (mergeA firstOnly secondOnly both one other)

-- | The effects happen in the order of the keys.
mergeA ::
  (Applicative f, Ord k) =>
  WhenMissing f k a c -> WhenMissing f k b c -> WhenMatched f k a b c -> Map k a -> Map k b -> f (Map k c)
mergeA firstOnly secondOnly both = go
  where
    go Tip other = Merge.missingPart Tip traverseMaybeWithKey secondOnly other
    go one Tip = Merge.missingPart Tip traverseMaybeWithKey firstOnly one
    go (Bin _ key x left right) other = case splitLookup key other of
      (below, found, above) ->
        let here = maybe (runWhenMissing firstOnly key x) (runWhenMatched both key x) found
         in liftA2 (flip (linkMaybe key)) (go left below) here <*> go right above
