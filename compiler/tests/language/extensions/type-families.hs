{-# LANGUAGE TypeFamilies, DataKinds, GADTs, TypeOperators, UndecidableInstances, FlexibleContexts, ConstraintKinds #-}
{-# LANGUAGE AllowAmbiguousTypes, ScopedTypeVariables, TypeApplications, PolyKinds, FlexibleInstances #-}
{-# LANGUAGE StandaloneKindSignatures #-}
import Data.Kind
import Data.Proxy
import GHC.TypeLits (KnownNat, natVal, symbolVal, type (+))

class Container f where
  type Element f
  type Index f
  type Index f = Int
  empty :: f
  insert :: Element f -> f -> f
  at :: f -> Index f -> Element f

instance Container [a] where
  type Element [a] = a
  empty = []
  insert = (:)
  at = (!!)

fill xs = foldr insert empty xs

firstTwice :: (Container f, Element f ~ Int, Index f ~ Int) => f -> Int
firstTwice f = 2 * at f 0

class Key k where
  data Table k :: Type -> Type
  tabulate :: (k -> v) -> Table k v
  look :: Table k v -> k -> v

instance Key Bool where
  data Table Bool v = Both {no :: v, yes :: v} deriving (Show, Eq)
  tabulate f = Both (f False) (f True)
  look table b = if b then yes table else no table

instance (Key a, Key b) => Key (a, b) where
  newtype Table (a, b) v = Nested (Table a (Table b v))
  tabulate f = Nested (tabulate (\a -> tabulate (\b -> f (a, b))))
  look (Nested table) (a, b) = look (look table a) b

data family Packed a
data instance Packed Int = None | Ints [Int] deriving Show
newtype instance Packed Char = Chars String deriving Show

data Nat = Z | S Nat

type Plus :: Nat -> Nat -> Nat
type family Plus a b where
  Plus 'Z b = b
  Plus ('S a) b = 'S (Plus a b)

data Vec :: Nat -> Type -> Type where
  Nil :: Vec Z a
  Cons :: a -> Vec n a -> Vec (S n) a

append :: Vec n a -> Vec m a -> Vec (Plus n m) a
append Nil ys = ys
append (Cons x xs) ys = Cons x (append xs ys)

items :: Vec n a -> [a]
items Nil = []
items (Cons x xs) = x : items xs

class Known (n :: Nat) where value :: Int
instance Known Z where value = 0
instance Known n => Known (S n) where value = 1 + value @n

type family All (c :: Type -> Constraint) (ts :: [Type]) :: Constraint where
  All _ '[] = ()
  All c (t ': ts) = (c t, All c ts)

data HList ts where
  End :: HList '[]
  And :: t -> HList ts -> HList (t ': ts)

shown :: All Show ts => HList ts -> [String]
shown End = []
shown (And x rest) = show x : shown rest

type family Same a b :: Bool where
  Same a a = True
  Same a b = False

class Truth (b :: Bool) where truth :: Bool
instance Truth True where truth = True
instance Truth False where truth = False

type family Length (xs :: [k]) where
  Length '[] = 0
  Length (x : xs) = 1 + Length xs

main :: IO ()
main = do
  print (firstTwice (fill [4, 5] :: [Int]))
  print (tabulate not, (tabulate not) {no = False}, look (tabulate (uncurry (&&))) (True, True))
  print (Ints [1], Chars "a")
  print (items (append (Cons 1 Nil) (Cons 2 (Cons 3 Nil))), value @(Plus (S Z) (S (S Z))))
  print (shown (And 'a' (And True End)))
  print (truth @(Same Int Int), truth @(Same Int Bool))
  print (natVal (Proxy @(Length [Maybe, IO, []])), symbolVal (Proxy :: Proxy "text"))
