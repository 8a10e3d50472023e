module Data.Bifoldable where

import Control.Applicative
import Data.Foldable
import Data.Monoid (Dual (..), Endo (..))
import Data.Semigroup (Arg (..))

class Bifoldable p where
  bifold :: Monoid m => p m m -> m
  bifoldMap :: Monoid m => (a -> m) -> (b -> m) -> p a b -> m
  bifoldr :: (a -> c -> c) -> (b -> c -> c) -> c -> p a b -> c
  bifoldl :: (c -> a -> c) -> (c -> b -> c) -> c -> p a b -> c
  bifold = bifoldMap id id
  bifoldMap f g = bifoldr (mappend . f) (mappend . g) mempty
  bifoldr f g end p = appEndo (bifoldMap (Endo . f) (Endo . g) p) end
  bifoldl f g start p = appEndo (getDual (bifoldMap (Dual . Endo . flip f) (Dual . Endo . flip g) p)) start

instance Bifoldable (,) where { bifoldMap f g ~(x, y) = f x <> g y }
instance Bifoldable ((,,) a) where { bifoldMap f g ~(_, x, y) = f x <> g y }
instance Bifoldable ((,,,) a b) where { bifoldMap f g ~(_, _, x, y) = f x <> g y }
instance Bifoldable Either where { bifoldMap = either }
instance Bifoldable Const where { bifoldMap f _ (Const x) = f x }
instance Bifoldable Arg where { bifoldMap f g (Arg x y) = f x <> g y }

biconcatMap :: Bifoldable p => (a -> [c]) -> (b -> [c]) -> p a b -> [c]
biconcatMap = bifoldMap

biList :: Bifoldable p => p a a -> [a]
biList = bifoldr (:) (:) []

bifoldr' :: Bifoldable p => (a -> c -> c) -> (b -> c -> c) -> c -> p a b -> c
bifoldr' f g end = foldr' ($) end . bifoldr ((:) . f) ((:) . g) []

bifoldl' :: Bifoldable p => (c -> a -> c) -> (c -> b -> c) -> c -> p a b -> c
bifoldl' f g start = foldl' (flip ($)) start . bifoldr ((:) . flip f) ((:) . flip g) []

bifoldrM :: (Bifoldable p, Monad m) => (a -> c -> m c) -> (b -> c -> m c) -> c -> p a b -> m c
bifoldrM f g end = foldrM ($) end . bifoldr ((:) . f) ((:) . g) []

bifoldlM :: (Bifoldable p, Monad m) => (c -> a -> m c) -> (c -> b -> m c) -> c -> p a b -> m c
bifoldlM f g start = foldlM (flip ($)) start . bifoldr ((:) . flip f) ((:) . flip g) []

bifoldr1, bifoldl1 :: Bifoldable p => (a -> a -> a) -> p a a -> a
bifoldr1 f p = if binull p then error "bifoldr1: empty structure" else foldr1 f (biList p)
bifoldl1 f p = if binull p then error "bifoldl1: empty structure" else foldl1 f (biList p)

bitraverse_, bimapM_ :: (Bifoldable p, Applicative f) => (a -> f c) -> (b -> f d) -> p a b -> f ()
bitraverse_ f g = bifoldr ((*>) . f) ((*>) . g) (pure ())
bimapM_ = bitraverse_

bifor_, biforM_ :: (Bifoldable p, Applicative f) => p a b -> (a -> f c) -> (b -> f d) -> f ()
bifor_ p f g = bitraverse_ f g p
biforM_ = bifor_

bisequence_, bisequenceA_ :: (Bifoldable p, Applicative f) => p (f a) (f b) -> f ()
bisequence_ = bitraverse_ id id
bisequenceA_ = bisequence_

biasum, bimsum :: (Bifoldable p, Alternative f) => p (f a) (f a) -> f a
biasum = asum . biList
bimsum = biasum

binull :: Bifoldable p => p a b -> Bool
binull = biall (const False) (const False)

bilength :: Bifoldable p => p a b -> Int
bilength = bifoldl' (\n _ -> n + 1) (\n _ -> n + 1) 0

bielem, binotElem :: (Bifoldable p, Eq a) => a -> p a a -> Bool
bielem x = elem x . biList
binotElem x = not . bielem x

biconcat :: Bifoldable p => p [a] [a] -> [a]
biconcat = bifold

bimaximum, biminimum :: (Bifoldable p, Ord a) => p a a -> a
bimaximum p = if binull p then error "bimaximum: empty structure" else maximum (biList p)
biminimum p = if binull p then error "biminimum: empty structure" else minimum (biList p)

bimaximumBy, biminimumBy :: Bifoldable p => (a -> a -> Ordering) -> p a a -> a
bimaximumBy order = bifoldr1 (\x y -> if order x y == GT then x else y)
biminimumBy order = bifoldr1 (\x y -> if order x y == GT then y else x)

bisum, biproduct :: (Bifoldable p, Num a) => p a a -> a
bisum = sum . biList
biproduct = product . biList

biand, bior :: Bifoldable p => p Bool Bool -> Bool
biand = biall id id
bior = biany id id

biany, biall :: Bifoldable p => (a -> Bool) -> (b -> Bool) -> p a b -> Bool
biany f g = bifoldr ((||) . f) ((||) . g) False
biall f g = bifoldr ((&&) . f) ((&&) . g) True

bifind :: Bifoldable p => (a -> Bool) -> p a a -> Maybe a
bifind test = find test . biList
