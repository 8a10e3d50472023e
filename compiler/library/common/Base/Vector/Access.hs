-- | Elements and slices of any vector, each in constant time.
module Base.Vector.Access where

import Base.IntBits (unsignedLess)
import Base.Vector
import Prelude hiding (drop, head, init, last, length, null, splitAt, tail, take)

infixl 9 !, !?

length :: Vector v a => v a -> Int
length = size

null :: Vector v a => v a -> Bool
null v = size v == 0

(!), unsafeIndex :: Vector v a => v a -> Int -> a
v ! i = checked "(!)" v i (at v i)
unsafeIndex = at

(!?) :: Vector v a => v a -> Int -> Maybe a
v !? i = if unsignedLess i (size v) then element v i Just else Nothing

head, last, unsafeHead, unsafeLast :: Vector v a => v a -> a
head v = v ! 0
last v = v ! (size v - 1)
unsafeHead v = at v 0
unsafeLast v = at v (size v - 1)

indexM, unsafeIndexM :: (Vector v a, Monad m) => v a -> Int -> m a
indexM v i = checked "indexM" v i (element v i return)
unsafeIndexM v i = element v i return

headM, lastM, unsafeHeadM, unsafeLastM :: (Vector v a, Monad m) => v a -> m a
headM v = indexM v 0
lastM v = indexM v (size v - 1)
unsafeHeadM v = unsafeIndexM v 0
unsafeLastM v = unsafeIndexM v (size v - 1)

slice, unsafeSlice :: Vector v a => Int -> Int -> v a -> v a
slice = checkedPart
unsafeSlice = part

init, tail, unsafeInit, unsafeTail :: Vector v a => v a -> v a
init v = checkedPart 0 (size v - 1) v
tail v = checkedPart 1 (size v - 1) v
unsafeInit v = part 0 (size v - 1) v
unsafeTail v = part 1 (size v - 1) v

take, drop, unsafeTake, unsafeDrop :: Vector v a => Int -> v a -> v a
take n v = if n >= size v then v else if n <= 0 then part 0 0 v else part 0 n v
drop n v = if n <= 0 then v else if n >= size v then part (size v) 0 v else unsafeDrop n v
unsafeTake n = part 0 n
unsafeDrop n v = part n (size v - n) v

splitAt :: Vector v a => Int -> v a -> (v a, v a)
splitAt n v = (take n v, drop n v)

uncons :: Vector v a => v a -> Maybe (a, v a)
uncons v = if null v then Nothing else element v 0 (\x -> Just (x, unsafeTail v))

unsnoc :: Vector v a => v a -> Maybe (v a, a)
unsnoc v = if null v then Nothing else element v (size v - 1) (\x -> Just (unsafeInit v, x))

toList :: Vector v a => v a -> [a]
toList = elements
