module Control.Arrow
  ( Arrow (..), ArrowZero (..), ArrowPlus (..), ArrowChoice (..), ArrowApply (..), ArrowLoop (..), Kleisli (..)
  , ArrowMonad (..), leftApp, returnA, (>>>), (<<<), (^>>), (>>^), (^<<), (<<^)
  ) where

import Base.Monad (Alternative (..))
import Control.Category (Category, (<<<), (>>>))
import qualified Control.Category as Category
import Control.Monad
import Control.Monad.Fix

infixr 5 <+>
infixr 3 ***, &&&
infixr 2 +++, |||
infixr 1 ^>>, >>^, ^<<, <<^

class Category arrow => Arrow arrow where
  arr :: (a -> b) -> arrow a b
  first :: arrow a b -> arrow (a, c) (b, c)
  second :: arrow a b -> arrow (c, a) (c, b)
  (***) :: arrow a b -> arrow c d -> arrow (a, c) (b, d)
  (&&&) :: arrow a b -> arrow a c -> arrow a (b, c)
  first f = f *** Category.id
  second g = Category.id *** g
  f *** g = first f >>> arr turn >>> first g >>> arr turn
  f &&& g = arr (\x -> (x, x)) >>> f *** g

turn :: (a, b) -> (b, a)
turn pair = (snd pair, fst pair)

class Arrow arrow => ArrowZero arrow where
  zeroArrow :: arrow a b

class ArrowZero arrow => ArrowPlus arrow where
  (<+>) :: arrow a b -> arrow a b -> arrow a b

class Arrow arrow => ArrowChoice arrow where
  left :: arrow a b -> arrow (Either a c) (Either b c)
  right :: arrow a b -> arrow (Either c a) (Either c b)
  (+++) :: arrow a b -> arrow c d -> arrow (Either a c) (Either b d)
  (|||) :: arrow a c -> arrow b c -> arrow (Either a b) c
  left f = f +++ Category.id
  right g = Category.id +++ g
  f +++ g = left f >>> arr (either Right Left) >>> left g >>> arr (either Right Left)
  f ||| g = f +++ g >>> arr (either id id)

class Arrow arrow => ArrowApply arrow where
  app :: arrow (arrow a b, a) b

class Arrow arrow => ArrowLoop arrow where
  loop :: arrow (a, c) (b, c) -> arrow a b

returnA :: Arrow arrow => arrow a a
returnA = arr id

(^>>) :: Arrow arrow => (a -> b) -> arrow b c -> arrow a c
f ^>> g = arr f >>> g

(>>^) :: Arrow arrow => arrow a b -> (b -> c) -> arrow a c
f >>^ g = f >>> arr g

(^<<) :: Arrow arrow => (b -> c) -> arrow a b -> arrow a c
g ^<< f = f >>^ g

(<<^) :: Arrow arrow => arrow b c -> (a -> b) -> arrow a c
g <<^ f = f ^>> g

instance Arrow (->) where
  arr = id
  first f ~(x, y) = (f x, y)
  second g ~(x, y) = (x, g y)
  (***) f g ~(x, y) = (f x, g y)
  (&&&) f g x = (f x, g x)

instance ArrowChoice (->) where
  f +++ g = either (Left . f) (Right . g)
  (|||) = either

instance ArrowApply (->) where
  app (f, x) = f x

instance ArrowLoop (->) where
  loop f x = let (y, fedBack) = f (x, fedBack) in y

newtype Kleisli m a b = Kleisli {runKleisli :: a -> m b}

instance Monad m => Category (Kleisli m) where
  id = Kleisli return
  Kleisli g . Kleisli f = Kleisli (f >=> g)

instance Monad m => Arrow (Kleisli m) where
  arr f = Kleisli (return . f)
  first (Kleisli f) = Kleisli (\ ~(x, y) -> liftM (\z -> (z, y)) (f x))

instance MonadPlus m => ArrowZero (Kleisli m) where
  zeroArrow = Kleisli (const mzero)

instance MonadPlus m => ArrowPlus (Kleisli m) where
  Kleisli f <+> Kleisli g = Kleisli (\x -> f x `mplus` g x)

instance Monad m => ArrowChoice (Kleisli m) where
  Kleisli f +++ Kleisli g = Kleisli (either (liftM Left . f) (liftM Right . g))

instance Monad m => ArrowApply (Kleisli m) where
  app = Kleisli (uncurry runKleisli)

instance MonadFix m => ArrowLoop (Kleisli m) where
  loop (Kleisli f) = Kleisli (\x -> liftM fst (mfix (\result -> f (x, snd result))))

instance Functor m => Functor (Kleisli m a) where
  fmap f (Kleisli g) = Kleisli (fmap f . g)

instance Applicative m => Applicative (Kleisli m a) where
  pure = Kleisli . const . pure
  Kleisli f <*> Kleisli g = Kleisli (\x -> f x <*> g x)

instance Alternative m => Alternative (Kleisli m a) where
  empty = Kleisli (const empty)
  Kleisli f <|> Kleisli g = Kleisli (\x -> f x <|> g x)

instance Monad m => Monad (Kleisli m a) where
  Kleisli f >>= next = Kleisli (\x -> f x >>= \y -> runKleisli (next y) x)

instance MonadPlus m => MonadPlus (Kleisli m a)

newtype ArrowMonad arrow a = ArrowMonad (arrow () a)

instance Arrow arrow => Functor (ArrowMonad arrow) where
  fmap f (ArrowMonad m) = ArrowMonad (m >>^ f)

instance Arrow arrow => Applicative (ArrowMonad arrow) where
  pure = ArrowMonad . arr . const
  ArrowMonad mf <*> ArrowMonad m = ArrowMonad (mf &&& m >>^ uncurry ($))

instance ArrowPlus arrow => Alternative (ArrowMonad arrow) where
  empty = ArrowMonad zeroArrow
  ArrowMonad m <|> ArrowMonad n = ArrowMonad (m <+> n)

instance ArrowApply arrow => Monad (ArrowMonad arrow) where
  ArrowMonad m >>= next = ArrowMonad (m >>> (\x -> case next x of ArrowMonad n -> (n, ())) ^>> app)

instance (ArrowApply arrow, ArrowPlus arrow) => MonadPlus (ArrowMonad arrow)

leftApp :: ArrowApply arrow => arrow a b -> arrow (Either a c) (Either b c)
leftApp f = either (\x -> (const x ^>> f >>^ Left, ())) (\y -> (arr (const (Right y)), ())) ^>> app
