{-# LANGUAGE TypeFamilies #-}

-- | The type of sequences, its ends, and its instances.
module Base.Seq (Seq (..), ViewL (..), ViewR (..), (<|), (|>), (><), viewl, viewr, fromList, fromFunction) where

import Base.FingerTree
import qualified Base.IsList as Exts
import Base.Lifted
import Base.Monad
import Base.MonadKin
import Base.Monoid (Semigroup (..), stimesMonoid)
import Base.NFData
import Base.Read
import Data.Foldable (Foldable (..))
import Data.Function (fix)
import Data.String (IsString (..))

infixr 5 <|, :<, ><
infixl 5 |>, :>

newtype Seq a = Seq (Tree a)

data ViewL a = EmptyL | a :< Seq a deriving (Eq, Ord, Read, Show)

data ViewR a = EmptyR | Seq a :> a deriving (Eq, Ord, Read, Show)

(<|) :: a -> Seq a -> Seq a
x <| Seq tree = Seq (cons (Leaf x) tree)

(|>) :: Seq a -> a -> Seq a
Seq tree |> x = Seq (snoc tree (Leaf x))

(><) :: Seq a -> Seq a -> Seq a
Seq one >< Seq other = Seq (append one other)

viewl :: Seq a -> ViewL a
viewl (Seq tree) = uncons EmptyL (\(Leaf x) rest -> x :< Seq rest) tree

viewr :: Seq a -> ViewR a
viewr (Seq tree) = unsnoc EmptyR (\(Leaf x) rest -> Seq rest :> x) tree

fromList :: [a] -> Seq a
fromList = foldl' (|>) (Seq Nil)

fromFunction :: Int -> (Int -> a) -> Seq a
fromFunction n f
  | n < 0 = error "Data.Sequence.fromFunction called with negative len"
  | otherwise = Seq (tabulate 1 n 0 (\i -> Leaf (f i)))

instance Eq a => Eq (Seq a) where
  one == other = length one == length other && toList one == toList other

instance Ord a => Ord (Seq a) where
  compare one other = compare (toList one) (toList other)

instance Show a => Show (Seq a) where
  showsPrec = showsPrec1

instance Read a => Read (Seq a) where
  readsPrec precedence = readApplied precedence "fromList" fromList

instance Eq1 Seq where
  liftEq same one other = length one == length other && liftEq same (toList one) (toList other)

instance Ord1 Seq where
  liftCompare order one other = liftCompare order (toList one) (toList other)

instance Read1 Seq where
  liftReadsPrec _ list = readsData (readsUnaryWith (const list) "fromList" fromList)

instance Show1 Seq where
  liftShowsPrec _ list precedence = showsUnaryWith (const list) "fromList" precedence . toList

instance Semigroup (Seq a) where
  (<>) = (><)
  stimes = stimesMonoid

instance Monoid (Seq a) where
  mempty = Seq Nil

instance a ~ Char => IsString (Seq a) where
  fromString = fromList

instance NFData a => NFData (Seq a) where
  rnf = elements

instance Functor Seq where
  fmap f (Seq tree) = Seq (fmap f tree)
  x <$ Seq tree = Seq (copies (size tree) (Leaf x))

instance Foldable Seq where
  foldr f end (Seq tree) = foldrTree f end tree
  foldl f start (Seq tree) = foldlTree f start tree
  foldr1 f xs = case viewr xs of { rest :> x -> foldr f x rest; EmptyR -> error "foldr1: empty sequence" }
  foldl1 f xs = case viewl xs of { x :< rest -> foldl f x rest; EmptyL -> error "foldl1: empty sequence" }
  length (Seq tree) = size tree
  null (Seq Nil) = True
  null _ = False

instance Traversable Seq where
  traverse f (Seq tree) = fmap Seq (traverseTree f tree)

instance Applicative Seq where
  pure x = Seq (Single (Leaf x))
  fs <*> xs = fs >>= (`fmap` xs)
  xs *> ys = stimes (length xs) ys

instance Monad Seq where
  xs >>= next = foldl' (\done x -> done >< next x) mempty xs
  (>>) = (*>)

instance MonadFail Seq where
  fail _ = mempty

instance Alternative Seq where
  empty = mempty
  (<|>) = (><)

instance MonadPlus Seq

instance MonadFix Seq where
  mfix f = fromFunction (length (f unknown)) (\i -> fix (\x -> case f x of Seq tree -> at id i tree))
    where
      unknown = error "mfix for Data.Sequence.Seq applied to strict function."

instance MonadZip Seq where
  mzipWith f xs ys = fromList (zipWith f (toList xs) (toList ys))

instance Functor ViewL where
  fmap _ EmptyL = EmptyL
  fmap f (x :< xs) = f x :< fmap f xs

instance Foldable ViewL where
  foldr _ end EmptyL = end
  foldr f end (x :< xs) = f x (foldr f end xs)

instance Traversable ViewL where
  traverse _ EmptyL = pure EmptyL
  traverse f (x :< xs) = liftA2 (:<) (f x) (traverse f xs)

instance Functor ViewR where
  fmap _ EmptyR = EmptyR
  fmap f (xs :> x) = fmap f xs :> f x

instance Foldable ViewR where
  foldr _ end EmptyR = end
  foldr f end (xs :> x) = foldr f (f x end) xs

instance Traversable ViewR where
  traverse _ EmptyR = pure EmptyR
  traverse f (xs :> x) = liftA2 (:>) (traverse f xs) (f x)

instance Exts.IsList (Seq a) where
  type Item (Seq a) = a
  fromList = fromList
  toList = toList
