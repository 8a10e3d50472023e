{-# LANGUAGE DeriveTraversable, DerivingVia, GeneralizedNewtypeDeriving, RoleAnnotations, DeriveGeneric, RankNTypes #-}
import Data.Coerce
import Data.Monoid
import Data.Set (Set)
import GHC.Generics

data Predicate a = Predicate (a -> Bool) deriving Functor -- wrong
data Flipped a = Flipped (Either a Int) deriving Functor -- wrong
data Reader a = Reader (Int -> a) deriving Foldable -- wrong
data Plain = Plain deriving Functor -- wrong
data Polymorphic = Polymorphic (forall a. a) deriving Generic -- wrong
data Pair = Pair Int Int deriving newtype Eq -- wrong
newtype Text = Text String deriving Num -- wrong
newtype Twice a = Twice (a, a) deriving newtype Foldable -- wrong
newtype Flag = Flag Bool deriving Semigroup via Sum Int -- wrong

class Joins m where joined :: m (m a) -> m a
newtype Over m a = Over (m a) deriving Joins -- wrong

newtype Age = Age Int

type role Keyed nominal
data Keyed a = Keyed a

type role Loose phantom -- wrong
data Loose a = Loose a

differs :: Age -> Bool
differs = coerce -- wrong

nominal :: Keyed Age -> Keyed Int
nominal = coerce -- wrong

underVariable :: f Age -> f Int
underVariable = coerce -- wrong

reordered :: Set Age -> Set Int
reordered = coerce -- wrong

main = return ()
