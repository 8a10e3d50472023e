{-# LANGUAGE NoImplicitPrelude #-}

-- | The classes Foldable and Traversable, and the Prelude's functions on them.
module Base.Foldable
  ( Foldable (..), Traversable (..), Forward (..), and, or, any, all, concat, concatMap, notElem, mapM_, sequence_
  ) where

import Base.Classes
import Base.Function
import qualified Base.List as List
import Base.Monad
import Base.Monoid
import Base.Num
import Base.Types
import Machine.Failure

infix 4 `elem`, `notElem`

-- | Functions under composition, which turn `foldMap` into `foldr`.
newtype Composed a = Composed (a -> a)

instance Semigroup (Composed a) where
  Composed f <> Composed g = Composed (\x -> f (g x))

instance Monoid (Composed a) where
  mempty = Composed id

-- | The same in the other order, for `foldl`.
newtype Reversed a = Reversed (a -> a)

instance Semigroup (Reversed a) where
  Reversed f <> Reversed g = Reversed (\x -> g (f x))

instance Monoid (Reversed a) where
  mempty = Reversed id

class Foldable t where
  fold :: Monoid m => t m -> m
  foldMap :: Monoid m => (a -> m) -> t a -> m
  foldMap' :: (Monoid m, Force m) => (a -> m) -> t a -> m
  foldr :: (a -> b -> b) -> b -> t a -> b
  foldr' :: Force b => (a -> b -> b) -> b -> t a -> b
  foldl :: (b -> a -> b) -> b -> t a -> b
  foldl' :: Force b => (b -> a -> b) -> b -> t a -> b
  foldr1, foldl1 :: (a -> a -> a) -> t a -> a
  toList :: t a -> [a]
  null :: t a -> Bool
  length :: t a -> Int
  elem :: Eq a => a -> t a -> Bool
  maximum, minimum :: (Ord a, Force a) => t a -> a
  sum, product :: (Num a, Force a) => t a -> a
  fold = foldMap id
  foldMap f = foldr (\x rest -> f x `mappend` rest) mempty
  foldMap' f = foldl' (\total x -> total <> f x) mempty
  foldr f end t = case foldMap (\x -> Composed (f x)) t of Composed whole -> whole end
  foldr' f end t = List.foldl' (flip f) end (foldl (flip (:)) [] t)
  foldl f start t = case foldMap (\x -> Reversed (\acc -> f acc x)) t of Reversed whole -> whole start
  foldl' f start t = List.foldl' f start (toList t)
  foldr1 f = nonEmpty (error "foldr1: empty structure") (List.foldr1 f)
  foldl1 f = nonEmpty (error "foldl1: empty structure") (List.foldl1 f)
  toList = foldr (:) []
  null = foldr (\_ _ -> False) True
  length t = List.length (toList t)
  elem x t = List.elem x (toList t)
  maximum = nonEmpty (error "maximum: empty structure") (survivor (>=))
  minimum = nonEmpty (error "minimum: empty structure") (survivor (<=))
  sum t = List.sum (toList t)
  product t = List.product (toList t)

-- | Of equal elements the first stays, and `max` and `min` are not asked. In both this differs from the lists' own.
survivor :: (a -> a -> Bool) -> [a] -> a
survivor beats (first : others) = go first others
  where
    go best [] = best
    go best (x : xs) = if best `beats` x then go best xs else go x xs

nonEmpty :: Foldable t => b -> ([a] -> b) -> t a -> b
nonEmpty ifEmpty f t = case toList t of
  [] -> ifEmpty
  xs -> f xs

instance Foldable [] where
  fold = mconcat
  foldr = List.foldr
  foldl = List.foldl
  foldl' = List.foldl'
  foldr1 = List.foldr1
  foldl1 = List.foldl1
  toList = unsafeCoerce
  null = List.null
  length = List.length
  elem = List.elem
  maximum = List.maximum
  minimum = List.minimum
  sum = List.sum
  product = List.product

instance Foldable Maybe where
  foldMap = maybe mempty
  foldr f end = maybe end (`f` end)

instance Foldable (Either e) where
  foldMap = either (const mempty)
  foldr f end = either (const end) (`f` end)

instance Foldable ((,) a) where
  foldMap f (_, x) = f x
  foldr f end (_, x) = f x end

instance Foldable NonEmpty where
  foldr f end ~(x :| xs) = f x (List.foldr f end xs)
  toList ~(x :| xs) = x : xs

-- A list is its own `toList`, so on lists these cost one call more than the plain functions.

and, or :: Foldable t => t Bool -> Bool
and t = List.and (toList t)
or t = List.or (toList t)

any, all :: Foldable t => (a -> Bool) -> t a -> Bool
any test t = List.any test (toList t)
all test t = List.all test (toList t)

concat :: Foldable t => t [a] -> [a]
concat t = List.concat (toList t)

concatMap :: Foldable t => (a -> [b]) -> t a -> [b]
concatMap f t = List.concatMap f (toList t)

notElem :: (Foldable t, Eq a) => a -> t a -> Bool
notElem x t = if elem x t then False else True

mapM_ :: (Foldable t, Monad m) => (a -> m b) -> t a -> m ()
mapM_ f t = each f (toList t)

each :: Monad m => (a -> m b) -> [a] -> m ()
each _ [] = return ()
each f (x : xs) = f x >> each f xs

sequence_ :: (Foldable t, Monad m) => t (m a) -> m ()
sequence_ = mapM_ id

class (Functor t, Foldable t) => Traversable t where
  traverse :: Applicative f => (a -> f b) -> t a -> f (t b)
  sequenceA :: Applicative f => t (f a) -> f (t a)
  mapM :: Monad m => (a -> m b) -> t a -> m (t b)
  sequence :: Monad m => t (m a) -> m (t a)

  -- | Hidden from users: `mapAccumL`, which lists do directly.
  accumulateLeft :: (s -> a -> (s, b)) -> s -> t a -> (s, t b)

  traverse f t = sequenceA (fmap f t)
  sequenceA = traverse id
  mapM = traverse
  sequence = sequenceA
  accumulateLeft f start t = case traverse (\x -> Forward (`f` x)) t of Forward m -> m start

newtype Forward s a = Forward (s -> (s, a))

instance Functor (Forward s) where
  fmap f m = pure f <*> m

instance Applicative (Forward s) where
  pure x = Forward (\s -> (s, x))
  Forward mf <*> Forward m = Forward (\s -> let { (s', f) = mf s; (s'', x) = m s' } in (s'', f x))

instance Traversable [] where
  traverse _ [] = pure []
  traverse f (x : xs) = liftA2 (:) (f x) (traverse f xs)
  accumulateLeft _ s [] = (s, [])
  accumulateLeft f s (x : xs) = let { (s', y) = f s x; (end, ys) = accumulateLeft f s' xs } in (end, y : ys)

instance Traversable Maybe where
  traverse _ Nothing = pure Nothing
  traverse f (Just x) = fmap Just (f x)

instance Traversable (Either e) where
  traverse _ (Left e) = pure (Left e)
  traverse f (Right x) = fmap Right (f x)

instance Traversable ((,) a) where
  traverse f (a, x) = fmap ((,) a) (f x)

instance Traversable NonEmpty where
  traverse f ~(x :| xs) = liftA2 (:|) (f x) (traverse f xs)
