{-# LANGUAGE FunctionalDependencies, FlexibleInstances, FlexibleContexts, UndecidableInstances, DefaultSignatures #-}
{-# LANGUAGE InstanceSigs, ScopedTypeVariables, StandaloneDeriving, RankNTypes, ExistentialQuantification #-}
{-# LANGUAGE TypeOperators, ConstraintKinds #-}
import Data.Functor.Const
import Data.Functor.Identity

data Zero
data Succ n
class Plus a b c | a b -> c
instance Plus Zero b b
instance Plus a b c => Plus (Succ a) b (Succ c)
class Count n where count :: n -> Int
instance Count Zero where count _ = 0
instance Count n => Count (Succ n) where count _ = 1 + count (undefined :: n)

plus :: Plus a b c => a -> b -> c
plus = undefined

class Collection c e | c -> e where
  none :: c
  add :: e -> c -> c
instance Collection [a] a where
  none = []
  add :: forall. a -> [a] -> [a]
  add = (:)

addBoth x y c = add x (add y c)

class Describe a where
  describe :: a -> String
  default describe :: Show a => a -> String
  describe x = "shown as " ++ show x
instance Describe Bool
instance {-# OVERLAPPABLE #-} Describe a => Describe [a] where describe = unwords . map describe
instance {-# OVERLAPPING #-} Describe String where describe = id

class Setting where setting :: Int
instance Setting where setting = 7

newtype Fix f = Fix (f (Fix f))
deriving instance Show (f (Fix f)) => Show (Fix f)

infixr 6 :+:
data (f :+: g) a = L (f a) | R (g a)
class f :<: g where inject :: f a -> g a
instance f :<: f where inject = id
instance {-# OVERLAPPING #-} f :<: (f :+: g) where inject = L
instance {-# OVERLAPPABLE #-} f :<: h => f :<: (g :+: h) where inject = R . inject

depth :: ([] :+: Maybe :+: IO) a -> Int
depth (L _) = 0
depth (R (L _)) = 1
depth _ = 2

type Lens s a = forall f. Functor f => (a -> f a) -> s -> f s

first :: Lens (a, b) a
first f (a, b) = fmap (\x -> (x, b)) (f a)

view :: Lens s a -> s -> a
view lens = getConst . lens Const

over lens f = runIdentity . lens (Identity . f)

newtype Church = Church {fold :: forall a. (a -> a) -> a -> a}
newtype Printer = Printer (forall a. Show a => a -> String)
data Shape = forall a. Show a => Shape {shape :: a, sides :: Int}

Printer quoted = Printer (show . show)

both (f :: forall a. [a] -> Int) = f "ab" + f [()]

late :: Int -> forall a. Show a => a -> String
late n x = take n (show x)

type Stringy a = (Show a, Read a)

again :: Stringy a => a -> a
again = read . show

main :: IO ()
main = do
  print (count (plus (undefined :: Succ Zero) (undefined :: Succ (Succ Zero))), addBoth 'a' 'b' none :: String)
  mapM_ putStrLn [describe [True, False], describe "text"]
  print (setting, Fix (Just (Fix Nothing)), depth (inject (Just ())))
  print (view (first . first) ((1, 2), 3), over first succ ('a', ()), fold (Church (\f -> f . f)) (* 3) 1)
  print (case Printer show of Printer p -> p 1 ++ p "x", [(show x, sides s) | s@(Shape x _) <- [Shape 'a' 1, Shape () 2]])
  print (both length, late 2 True, quoted 1, again [1 :: Int])
