-- | The tactics that make new values, in the form that evaluates them.
module Base.MergeStrict where

import Base.Merge (WhenMatched (..), WhenMissing)
import qualified Base.Merge as Lazy
import Base.Settled

mapMissing :: Applicative f => (k -> x -> y) -> WhenMissing f k x y
mapMissing f = mapMaybeMissing (\key x -> Just (f key x))

mapMaybeMissing :: Applicative f => (k -> x -> Maybe y) -> WhenMissing f k x y
mapMaybeMissing f = Lazy.traverseMaybeMissing (\key x -> pure $! settled (f key x))

traverseMissing :: Applicative f => (k -> x -> f y) -> WhenMissing f k x y
traverseMissing f = traverseMaybeMissing (\key x -> fmap Just (f key x))

traverseMaybeMissing :: Applicative f => (k -> x -> f (Maybe y)) -> WhenMissing f k x y
traverseMaybeMissing f = Lazy.traverseMaybeMissing (\key x -> fmap settled (f key x))

mapWhenMissing :: Functor f => (a -> b) -> WhenMissing f k x a -> WhenMissing f k x b
mapWhenMissing after (Lazy.WhenMissing part f) =
  Lazy.WhenMissing (Lazy.changed part) (\key x -> fmap (settled . fmap after) (f key x))

zipWithMatched :: Applicative f => (k -> x -> y -> z) -> WhenMatched f k x y z
zipWithMatched f = zipWithMaybeMatched (\key x y -> Just (f key x y))

zipWithMaybeMatched :: Applicative f => (k -> x -> y -> Maybe z) -> WhenMatched f k x y z
zipWithMaybeMatched f = WhenMatched (\key x y -> pure $! settled (f key x y))

zipWithAMatched :: Applicative f => (k -> x -> y -> f z) -> WhenMatched f k x y z
zipWithAMatched f = zipWithMaybeAMatched (\key x y -> fmap Just (f key x y))

zipWithMaybeAMatched :: Applicative f => (k -> x -> y -> f (Maybe z)) -> WhenMatched f k x y z
zipWithMaybeAMatched f = WhenMatched (\key x y -> fmap settled (f key x y))

mapWhenMatched :: Functor f => (a -> b) -> WhenMatched f k x y a -> WhenMatched f k x y b
mapWhenMatched after (WhenMatched f) = WhenMatched (\key x y -> fmap (settled . fmap after) (f key x y))
