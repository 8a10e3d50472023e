module Control.Applicative.Lift where

import Control.Applicative
import Data.Functor.Classes
import Data.Functor.Constant

data Lift f a = Pure a | Other (f a)

-- | Like Either, but it goes on after a failure and collects them all.
type Errors e = Lift (Constant e)

elimLift :: (a -> r) -> (f a -> r) -> Lift f a -> r
elimLift plain _ (Pure x) = plain x
elimLift _ other (Other m) = other m

unLift :: Applicative f => Lift f a -> f a
unLift = elimLift pure id

mapLift :: (f a -> g a) -> Lift f a -> Lift g a
mapLift f = elimLift Pure (Other . f)

failure :: e -> Errors e a
failure = Other . Constant

runErrors :: Errors e a -> Either e a
runErrors = elimLift Right (Left . getConstant)

eitherToErrors :: Either e a -> Errors e a
eitherToErrors = either failure Pure

instance Functor f => Functor (Lift f) where
  fmap f = elimLift (Pure . f) (Other . fmap f)

instance Applicative f => Applicative (Lift f) where
  pure = Pure
  Pure f <*> m = fmap f m
  Other mf <*> m = Other (elimLift (\x -> fmap ($ x) mf) (mf <*>) m)

instance Alternative f => Alternative (Lift f) where
  empty = Other empty
  Other m <|> Other n = Other (m <|> n)
  Other _ <|> plain = plain
  plain <|> _ = plain

instance Foldable f => Foldable (Lift f) where
  foldMap f = elimLift f (foldMap f)

instance Traversable f => Traversable (Lift f) where
  traverse f = elimLift (fmap Pure . f) (fmap Other . traverse f)

instance Eq1 f => Eq1 (Lift f) where
  liftEq same (Pure a) (Pure b) = same a b
  liftEq same (Other a) (Other b) = liftEq same a b
  liftEq _ _ _ = False

instance Ord1 f => Ord1 (Lift f) where
  liftCompare order (Pure a) (Pure b) = order a b
  liftCompare order (Other a) (Other b) = liftCompare order a b
  liftCompare _ (Pure _) _ = LT
  liftCompare _ _ _ = GT

instance Read1 f => Read1 (Lift f) where
  liftReadsPrec one list = readsData $
    readsUnaryWith one "Pure" Pure <> readsUnaryWith (liftReadsPrec one list) "Other" Other

instance Show1 f => Show1 (Lift f) where
  liftShowsPrec one _ precedence (Pure a) = showsUnaryWith one "Pure" precedence a
  liftShowsPrec one list precedence (Other a) = showsUnaryWith (liftShowsPrec one list) "Other" precedence a

instance (Eq1 f, Eq a) => Eq (Lift f a) where { (==) = eq1 }
instance (Ord1 f, Ord a) => Ord (Lift f a) where { compare = compare1 }
instance (Read1 f, Read a) => Read (Lift f a) where { readsPrec = readsPrec1 }
instance (Show1 f, Show a) => Show (Lift f a) where { showsPrec = showsPrec1 }
