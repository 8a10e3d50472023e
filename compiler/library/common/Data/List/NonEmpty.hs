module Data.List.NonEmpty
  ( NonEmpty (..), nonEmpty, fromList, toList, singleton, (<|), cons, uncons, unfoldr, unfold, some1
  , head, tail, last, init, length, (!!), map, intersperse, reverse, sort, sortBy, sortWith, insert, nub, nubBy
  , scanl, scanr, scanl1, scanr1, transpose, inits, tails, iterate, repeat, cycle
  , take, drop, splitAt, takeWhile, dropWhile, span, break, filter, partition, isPrefixOf
  , group, groupBy, groupWith, groupAllWith, group1, groupBy1, groupWith1, groupAllWith1, zip, zipWith, unzip, xor
  ) where

import Base.Monad
import Base.Types
import qualified Data.Foldable as Foldable
import Data.Function (on)
import qualified Data.List as List
import Data.Ord (comparing)
import Prelude hiding
  ( break, cycle, drop, dropWhile, filter, head, init, iterate, last, length, map, repeat, reverse, scanl, scanl1, scanr
  , scanr1, span, splitAt, tail, take, takeWhile, unzip, zip, zipWith, (!!) )

infixl 9 !!
infixr 5 <|

nonEmpty :: [a] -> Maybe (NonEmpty a)
nonEmpty [] = Nothing
nonEmpty (x : xs) = Just (x :| xs)

fromList :: [a] -> NonEmpty a
fromList = maybe (error "NonEmpty.fromList: empty list") id . nonEmpty

toList, tail, init :: NonEmpty a -> [a]
toList = Foldable.toList
tail (_ :| xs) = xs
init = List.init . toList

-- | Applies a function that leaves no list empty.
asList :: Foldable t => ([a] -> [b]) -> t a -> NonEmpty b
asList f = fromList . f . Foldable.toList

singleton, repeat :: a -> NonEmpty a
singleton = pure
repeat x = x :| List.repeat x

(<|), cons, intersperse :: a -> NonEmpty a -> NonEmpty a
x <| rest = x :| toList rest
cons = (<|)
intersperse = asList . List.intersperse

uncons :: NonEmpty a -> (a, Maybe (NonEmpty a))
uncons list = (head list, nonEmpty (tail list))

unfoldr, unfold :: (b -> (a, Maybe b)) -> b -> NonEmpty a
unfoldr step seed = case step seed of (x, next) -> x :| List.unfoldr (fmap step) next
unfold = unfoldr

some1 :: Alternative f => f a -> f (NonEmpty a)
some1 m = liftA2 (:|) m (many m)

head, last :: NonEmpty a -> a
head (x :| _) = x
last = List.last . toList

length :: NonEmpty a -> Int
length = Foldable.length

(!!) :: NonEmpty a -> Int -> a
list !! i = toList list List.!! i

map :: (a -> b) -> NonEmpty a -> NonEmpty b
map = fmap

reverse, cycle :: NonEmpty a -> NonEmpty a
reverse = asList List.reverse
cycle = asList List.cycle

sort :: Ord a => NonEmpty a -> NonEmpty a
sort = asList List.sort

sortBy :: (a -> a -> Ordering) -> NonEmpty a -> NonEmpty a
sortBy = asList . List.sortBy

sortWith :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty a
sortWith = sortBy . comparing

insert :: (Foldable t, Ord a) => a -> t a -> NonEmpty a
insert = asList . List.insert

nub :: Eq a => NonEmpty a -> NonEmpty a
nub = nubBy (==)

nubBy :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty a
nubBy = asList . List.nubBy

scanl :: Foldable t => (b -> a -> b) -> b -> t a -> NonEmpty b
scanl f = asList . List.scanl f

scanr :: Foldable t => (a -> b -> b) -> b -> t a -> NonEmpty b
scanr f = asList . List.scanr f

scanl1, scanr1 :: (a -> a -> a) -> NonEmpty a -> NonEmpty a
scanl1 = asList . List.scanl1
scanr1 = asList . List.scanr1

transpose :: NonEmpty (NonEmpty a) -> NonEmpty (NonEmpty a)
transpose = fmap fromList . asList List.transpose . fmap toList

inits, tails :: Foldable t => t a -> NonEmpty [a]
inits = asList List.inits
tails = asList List.tails

iterate :: (a -> a) -> a -> NonEmpty a
iterate f = fromList . List.iterate f

take, drop :: Int -> NonEmpty a -> [a]
take n = List.take n . toList
drop n = List.drop n . toList

splitAt :: Int -> NonEmpty a -> ([a], [a])
splitAt n = List.splitAt n . toList

takeWhile, dropWhile, filter :: (a -> Bool) -> NonEmpty a -> [a]
takeWhile test = List.takeWhile test . toList
dropWhile test = List.dropWhile test . toList
filter test = List.filter test . toList

span, break, partition :: (a -> Bool) -> NonEmpty a -> ([a], [a])
span test = List.span test . toList
break test = List.break test . toList
partition test = List.partition test . toList

isPrefixOf :: Eq a => [a] -> NonEmpty a -> Bool
isPrefixOf prefix = List.isPrefixOf prefix . toList

group :: (Foldable t, Eq a) => t a -> [NonEmpty a]
group = groupBy (==)

groupBy :: Foldable t => (a -> a -> Bool) -> t a -> [NonEmpty a]
groupBy same = fmap fromList . List.groupBy same . Foldable.toList

groupWith :: (Foldable t, Eq b) => (a -> b) -> t a -> [NonEmpty a]
groupWith key = groupBy ((==) `on` key)

groupAllWith :: Ord b => (a -> b) -> [a] -> [NonEmpty a]
groupAllWith key = groupWith key . List.sortBy (comparing key)

group1 :: Eq a => NonEmpty a -> NonEmpty (NonEmpty a)
group1 = asList group

groupBy1 :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupBy1 = asList . groupBy

groupWith1 :: Eq b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupWith1 = asList . groupWith

groupAllWith1 :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupAllWith1 = asList . groupAllWith

zip :: NonEmpty a -> NonEmpty b -> NonEmpty (a, b)
zip = zipWith (,)

zipWith :: (a -> b -> c) -> NonEmpty a -> NonEmpty b -> NonEmpty c
zipWith f one = asList (List.zipWith f (toList one))

unzip :: Functor f => f (a, b) -> (f a, f b)
unzip pairs = (fmap fst pairs, fmap snd pairs)

xor :: NonEmpty Bool -> Bool
xor = foldr1 (/=)
