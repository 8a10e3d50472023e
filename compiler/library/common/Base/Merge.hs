-- | The tactics for merging maps, which serve Map and IntMap alike.
module Base.Merge
  ( WhenMissing (..), WhenMatched (..), Part (..), SimpleWhenMissing, SimpleWhenMatched, missingPart, changed
  , runWhenMissing, runWhenMatched, dropMissing, preserveMissing, filterMissing, filterAMissing
  , mapMissing, mapMaybeMissing, traverseMissing, traverseMaybeMissing, mapWhenMissing, lmapWhenMissing
  , zipWithMatched, zipWithMaybeMatched, zipWithAMatched, zipWithMaybeAMatched
  , mapWhenMatched, contramapFirstWhenMatched, contramapSecondWhenMatched
  ) where

import Base.Types (unsafeCoerce)
import qualified Control.Category as Category
import Control.Monad (ap)
import Data.Functor.Identity

-- | What becomes of a whole subtree that the other map lacks. `Kept` is only for a tactic whose two types are the same.
data Part = Dropped | Kept | OneByOne

data WhenMissing f k x y = WhenMissing Part (k -> x -> f (Maybe y))

newtype WhenMatched f k x y z = WhenMatched (k -> x -> y -> f (Maybe z))

type SimpleWhenMissing = WhenMissing Identity

type SimpleWhenMatched = WhenMatched Identity

-- | Applies a tactic to a subtree, given the empty map and `traverseMaybeWithKey`.
missingPart ::
  Applicative f => t y -> ((k -> x -> f (Maybe y)) -> t x -> f (t y)) -> WhenMissing f k x y -> t x -> f (t y)
missingPart none _ (WhenMissing Dropped _) _ = pure none
missingPart _ _ (WhenMissing Kept _) part = pure (unsafeCoerce part)
missingPart _ each (WhenMissing OneByOne f) part = each f part

runWhenMissing :: WhenMissing f k x y -> k -> x -> f (Maybe y)
runWhenMissing (WhenMissing _ f) = f

runWhenMatched :: WhenMatched f k x y z -> k -> x -> y -> f (Maybe z)
runWhenMatched (WhenMatched f) = f

dropMissing :: Applicative f => WhenMissing f k x y
dropMissing = WhenMissing Dropped (\_ _ -> pure Nothing)

preserveMissing :: Applicative f => WhenMissing f k x x
preserveMissing = WhenMissing Kept (\_ x -> pure (Just x))

filterMissing :: Applicative f => (k -> x -> Bool) -> WhenMissing f k x x
filterMissing keep = filterAMissing (\key x -> pure (keep key x))

filterAMissing :: Applicative f => (k -> x -> f Bool) -> WhenMissing f k x x
filterAMissing keep = WhenMissing OneByOne (\key x -> fmap (\kept -> if kept then Just x else Nothing) (keep key x))

mapMissing :: Applicative f => (k -> x -> y) -> WhenMissing f k x y
mapMissing f = mapMaybeMissing (\key x -> Just (f key x))

mapMaybeMissing :: Applicative f => (k -> x -> Maybe y) -> WhenMissing f k x y
mapMaybeMissing f = WhenMissing OneByOne (\key x -> pure (f key x))

traverseMissing :: Applicative f => (k -> x -> f y) -> WhenMissing f k x y
traverseMissing f = WhenMissing OneByOne (\key x -> fmap Just (f key x))

traverseMaybeMissing :: Applicative f => (k -> x -> f (Maybe y)) -> WhenMissing f k x y
traverseMaybeMissing = WhenMissing OneByOne

mapWhenMissing :: Monad f => (a -> b) -> WhenMissing f k x a -> WhenMissing f k x b
mapWhenMissing = fmap

lmapWhenMissing :: (b -> a) -> WhenMissing f k a x -> WhenMissing f k b x
lmapWhenMissing before (WhenMissing part f) = WhenMissing (changed part) (\key -> f key . before)

changed :: Part -> Part
changed Dropped = Dropped
changed _ = OneByOne

zipWithMatched :: Applicative f => (k -> x -> y -> z) -> WhenMatched f k x y z
zipWithMatched f = WhenMatched (\key x y -> pure (Just (f key x y)))

zipWithMaybeMatched :: Applicative f => (k -> x -> y -> Maybe z) -> WhenMatched f k x y z
zipWithMaybeMatched f = WhenMatched (\key x y -> pure (f key x y))

zipWithAMatched :: Applicative f => (k -> x -> y -> f z) -> WhenMatched f k x y z
zipWithAMatched f = WhenMatched (\key x y -> fmap Just (f key x y))

zipWithMaybeAMatched :: (k -> x -> y -> f (Maybe z)) -> WhenMatched f k x y z
zipWithMaybeAMatched = WhenMatched

mapWhenMatched :: Functor f => (a -> b) -> WhenMatched f k x y a -> WhenMatched f k x y b
mapWhenMatched = fmap

contramapFirstWhenMatched :: (b -> a) -> WhenMatched f k a y z -> WhenMatched f k b y z
contramapFirstWhenMatched before (WhenMatched f) = WhenMatched (\key -> f key . before)

contramapSecondWhenMatched :: (b -> a) -> WhenMatched f k x a z -> WhenMatched f k x b z
contramapSecondWhenMatched before (WhenMatched f) = WhenMatched (\key x -> f key x . before)

andThen :: Monad f => f (Maybe a) -> (a -> f (Maybe b)) -> f (Maybe b)
andThen m next = m >>= maybe (return Nothing) next

instance Monad f => Functor (WhenMissing f k x) where
  fmap after (WhenMissing part f) = WhenMissing (changed part) (\key x -> fmap (fmap after) (f key x))

instance Monad f => Applicative (WhenMissing f k x) where
  pure y = mapMissing (\_ _ -> y)
  (<*>) = ap

instance Monad f => Monad (WhenMissing f k x) where
  m >>= next = WhenMissing OneByOne (\key x -> runWhenMissing m key x `andThen` \y -> runWhenMissing (next y) key x)

instance Monad f => Category.Category (WhenMissing f k) where
  id = preserveMissing
  later . earlier = WhenMissing OneByOne (\key x -> runWhenMissing earlier key x `andThen` runWhenMissing later key)

instance Functor f => Functor (WhenMatched f k x y) where
  fmap after (WhenMatched f) = WhenMatched (\key x y -> fmap (fmap after) (f key x y))

instance Monad f => Applicative (WhenMatched f k x y) where
  pure z = zipWithMatched (\_ _ _ -> z)
  (<*>) = ap

instance Monad f => Monad (WhenMatched f k x y) where
  WhenMatched f >>= next = WhenMatched (\key x y -> f key x y `andThen` \z -> runWhenMatched (next z) key x y)

instance Monad f => Category.Category (WhenMatched f k x) where
  id = zipWithMatched (\_ _ y -> y)
  WhenMatched later . WhenMatched earlier = WhenMatched (\key x y -> earlier key x y `andThen` later key x)
