{-# LANGUAGE NoImplicitPrelude #-}

-- | The classes Semigroup and Monoid.
module Base.Monoid (Semigroup (..), Monoid (..), stimesMonoid, stimesIdempotent, stimesIdempotentMonoid) where

import Base.Classes
import Base.List
import Base.Num
import Base.Real
import Base.Types
import Machine.Failure

infixr 6 <>

class Semigroup a where
  (<>) :: a -> a -> a
  sconcat :: NonEmpty a -> a
  stimes :: Integral b => b -> a -> a
  sconcat (x :| xs) = foldr1 (<>) (x : xs)
  stimes n x = if n <= 0 then error "stimes: positive multiplier expected" else copies n x

class Semigroup a => Monoid a where
  mempty :: a
  mappend :: a -> a -> a
  mconcat :: [a] -> a
  mappend = (<>)
  mconcat xs = foldr mappend mempty xs

-- | Joins a positive number of copies, by doubling.
copies :: (Integral b, Semigroup a) => b -> a -> a
copies n x
  | n == 1 = x
  | even n = copies (n `quot` 2) (x <> x)
  | otherwise = x <> copies (n `quot` 2) (x <> x)

stimesMonoid, stimesIdempotentMonoid :: (Integral b, Monoid a) => b -> a -> a
stimesMonoid n x
  | n < 0 = error "stimesMonoid: negative multiplier"
  | n == 0 = mempty
  | otherwise = copies n x
stimesIdempotentMonoid n x
  | n < 0 = error "stimesIdempotentMonoid: negative multiplier"
  | n == 0 = mempty
  | otherwise = x

stimesIdempotent :: Integral b => b -> a -> a
stimesIdempotent n x = if n <= 0 then error "stimesIdempotent: positive multiplier expected" else x

instance Semigroup [a] where
  (<>) = (++)
  stimes n xs
    | n < 0 = error "stimes: [], negative multiplier"
    | n == 0 = []
    | otherwise = xs ++ stimes (n - 1) xs

instance Monoid [a] where
  mempty = []
  mconcat = concat

instance Semigroup (NonEmpty a) where
  (x :| xs) <> ~(y :| ys) = x :| (xs ++ y : ys)

instance Semigroup Ordering where
  first <> second = case first of { LT -> LT; EQ -> second; GT -> GT }
  stimes = stimesIdempotentMonoid

instance Monoid Ordering where
  mempty = EQ

instance Semigroup a => Semigroup (Maybe a) where
  Nothing <> other = other
  one <> Nothing = one
  Just a <> Just b = Just (a <> b)
  stimes = stimesMonoid

instance Semigroup a => Monoid (Maybe a) where
  mempty = Nothing

instance Semigroup (Either a b) where
  Left _ <> other = other
  one <> _ = one

instance Semigroup b => Semigroup (a -> b) where
  (<>) f g x = f x <> g x
  stimes n f x = stimes n (f x)

instance Monoid b => Monoid (a -> b) where
  mempty _ = mempty

instance Semigroup () where
  _ <> _ = ()
  stimes _ _ = ()

instance Monoid () where
  mempty = ()

instance (Semigroup a, Semigroup b) => Semigroup (a, b) where
  (a, b) <> (a', b') = (a <> a', b <> b')
  stimes count (a, b) = (stimes count a, stimes count b)

instance (Monoid a, Monoid b) => Monoid (a, b) where
  mempty = (mempty, mempty)

instance (Semigroup a, Semigroup b, Semigroup c) => Semigroup (a, b, c) where
  (a, b, c) <> (a', b', c') = (a <> a', b <> b', c <> c')
  stimes count (a, b, c) = (stimes count a, stimes count b, stimes count c)

instance (Monoid a, Monoid b, Monoid c) => Monoid (a, b, c) where
  mempty = (mempty, mempty, mempty)

instance (Semigroup a, Semigroup b, Semigroup c, Semigroup d) => Semigroup (a, b, c, d) where
  (a, b, c, d) <> (a', b', c', d') = (a <> a', b <> b', c <> c', d <> d')
  stimes count (a, b, c, d) = (stimes count a, stimes count b, stimes count c, stimes count d)

instance (Monoid a, Monoid b, Monoid c, Monoid d) => Monoid (a, b, c, d) where
  mempty = (mempty, mempty, mempty, mempty)

instance (Semigroup a, Semigroup b, Semigroup c, Semigroup d, Semigroup e) => Semigroup (a, b, c, d, e) where
  (a, b, c, d, e) <> (a', b', c', d', e') = (a <> a', b <> b', c <> c', d <> d', e <> e')
  stimes count (a, b, c, d, e) = (stimes count a, stimes count b, stimes count c, stimes count d, stimes count e)

instance (Monoid a, Monoid b, Monoid c, Monoid d, Monoid e) => Monoid (a, b, c, d, e) where
  mempty = (mempty, mempty, mempty, mempty, mempty)
