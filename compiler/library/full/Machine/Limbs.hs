{-# LANGUAGE NoImplicitPrelude #-}

-- | Natural numbers of any size: the magnitudes of large Integers. A limb is an unsigned 64-bit word.
module Machine.Limbs
  ( Limbs (..), trimmed, fromUnsigned, count, lowest, bitsIn, bitsFrom, compareLimbs, overdrawn
  , add, subtract, scale, difference, multiply, slice, shiftUp, shiftDown, combineBits
  ) where

import Base.IntBits
import Base.Packed
import Base.Types
import Machine.Int

-- | How many limbs there are, and an array that has the least significant first. The last limb is not zero, and the word
-- after it is. A block operation that includes that word has no carry to deal with.
data Limbs = Limbs Int Packed

-- | Ends the making of a number of at most n limbs, whose word n is zero.
trimmed :: Int -> Packed -> World -> Limbs
trimmed n p w
  | n == 0 = Limbs 0 p
  | otherwise = let below = n - 1 in case readWord p below w of
      Result w' x -> if x == 0 then trimmed below p w' else Limbs n p

fromUnsigned :: Int -> Limbs
fromUnsigned x = case newPacked 2 anyWorld of
  Result w p -> case writeWord p 0 x w of Result _ _ -> if x == 0 then Limbs 0 p else Limbs 1 p

count, lowest, bitsIn :: Limbs -> Int
count (Limbs n _) = n
lowest (Limbs _ p) = indexWord p 0
bitsIn (Limbs n p) = if n == 0 then 0 else 64 * n - leadingZeros (indexWord p (n - 1))

limbAt :: Limbs -> Int -> Int
limbAt (Limbs n p) i = if i < n then indexWord p i else 0

-- | The 64 bits from this one upward.
bitsFrom :: Limbs -> Int -> Int
bitsFrom xs bit
  | bit `bitAnd` 63 == 0 = limbAt xs i
  | otherwise = limbAt xs i `unsignedShiftRight` bit `bitOr` limbAt xs (i + 1) `shiftLeft` (0 - bit)
  where
    i = bit `shiftRight` 6

compareLimbs :: Limbs -> Limbs -> Ordering
compareLimbs (Limbs nx p) (Limbs ny q)
  | nx == ny = compareFrom (nx - 1) p q
  | otherwise = if nx < ny then LT else GT

compareFrom :: Int -> Packed -> Packed -> Ordering
compareFrom i p q
  | i < 0 = EQ
  | x == y = compareFrom (i - 1) p q
  | otherwise = if unsignedLess x y then LT else GT
  where
    x = indexWord p i
    y = indexWord q i

add :: Limbs -> Limbs -> Limbs
add (Limbs nx p) (Limbs ny q) = if nx >= ny then addShorter (nx + 1) p ny q else addShorter (ny + 1) q nx p

addShorter :: Int -> Packed -> Int -> Packed -> Limbs
addShorter size long n short = case newPacked (size + 1) anyWorld of
  Result w1 total -> case addMultiple total 0 short 0 n 1 w1 of
    Result w2 _ -> case addMultiple total 0 long 0 size 1 w2 of Result w3 _ -> trimmed size total w3

-- | The first is no less than the second.
subtract :: Limbs -> Limbs -> Limbs
subtract (Limbs nx p) (Limbs ny q) = case newPacked (nx + 1) anyWorld of
  Result w1 total -> case addMultiple total 0 p 0 nx 1 w1 of
    Result w2 _ -> case subtractMultiple total 0 q 0 ny 1 w2 of Result w3 borrow -> repay nx total ny borrow w3

-- | `difference a xs b ys` is a * xs - b * ys, which may be `overdrawn`.
difference :: Int -> Limbs -> Int -> Limbs -> Limbs
difference a (Limbs nx p) b (Limbs ny q) = case newPacked (size + 1) anyWorld of
  Result w1 total -> case addMultiple total 0 p 0 (nx + 1) a w1 of
    Result w2 _ -> case subtractMultiple total 0 q 0 ny b w2 of Result w3 borrow -> repay size total ny borrow w3
  where
    size = (if nx >= ny then nx else ny) + 1

-- | Takes a borrow from limb i and those above it, and ends the number.
repay :: Int -> Packed -> Int -> Int -> World -> Limbs
repay size p i borrow w
  | borrow == 0 = trimmed size p w
  | i == size = Limbs (0 - 1) p
  | otherwise = case readWord p i w of
      Result w1 x -> case writeWord p i (x - borrow) w1 of
        Result w2 _ -> repay size p (i + 1) (if unsignedLess x borrow then 1 else 0) w2

-- | Whether a subtraction went below zero. Nothing else can be asked of its result then.
overdrawn :: Limbs -> Bool
overdrawn (Limbs n _) = n < 0

-- | Multiplies by one limb.
scale :: Int -> Limbs -> Limbs
scale m (Limbs n p) = let size = n + 1 in case newPacked (n + 2) anyWorld of
  Result w1 total -> case addMultiple total 0 p 0 size m w1 of Result w2 _ -> trimmed size total w2

multiply :: Limbs -> Limbs -> Limbs
multiply (Limbs nx p) (Limbs ny q) = if nx <= ny then multiplySized nx p ny q else multiplySized ny q nx p

-- | The first is the shorter.
multiplySized :: Int -> Packed -> Int -> Packed -> Limbs
multiplySized nx p ny q
  | nx >= 96 = karatsuba (ny `shiftRight` 1) (Limbs nx p) (Limbs ny q)
  | otherwise = case newPacked (nx + ny + 1) anyWorld of Result w total -> byRows 0 nx p (ny + 1) q total w

byRows :: Int -> Int -> Packed -> Int -> Packed -> Packed -> World -> Limbs
byRows i rows p width q total w
  | i == rows = trimmed (rows + width - 1) total w
  | otherwise = case addMultiple total i q 0 width (indexWord p i) w of
      Result w' _ -> byRows (i + 1) rows p width q total w'

-- | Cuts both factors at a limb, and needs three products for four.
karatsuba :: Int -> Limbs -> Limbs -> Limbs
karatsuba half xs ys = add lows (shiftUp (add middle (shiftUp highs (64 * half))) (64 * half))
  where
    lower (Limbs n p) = slice p 0 (if n < half then n else half)
    upper zs = shiftDown zs (64 * half)
    xLow = lower xs
    xHigh = upper xs
    yLow = lower ys
    yHigh = upper ys
    lows = multiply xLow yLow
    highs = multiply xHigh yHigh
    middle = multiply (add xLow xHigh) (add yLow yHigh) `subtract` lows `subtract` highs

-- | The number in n words of an array, from an index.
slice :: Packed -> Int -> Int -> Limbs
slice p from n = case newPacked (n + 1) anyWorld of
  Result w1 part -> case addMultiple part 0 p from n 1 w1 of Result w2 _ -> trimmed n part w2

shiftUp, shiftDown :: Limbs -> Int -> Limbs
shiftUp xs@(Limbs n p) by
  | n == 0 = xs
  | otherwise = case newPacked (size + 1) anyWorld of
      Result w1 total -> case addMultiple total whole p 0 (n + 1) (1 `shiftLeft` by) w1 of
        Result w2 _ -> trimmed size total w2
  where
    whole = by `shiftRight` 6
    size = whole + n + 1
-- A shift to the right is a shift to the left by the rest of a limb, of all but the lowest limb.
shiftDown (Limbs n p) by
  | size <= 0 = fromUnsigned 0
  | by `bitAnd` 63 == 0 = slice p whole size
  | otherwise = case newPacked (size + 1) anyWorld of
      Result w1 total -> case writeWord total 0 (indexWord p whole `unsignedShiftRight` by) w1 of
        Result w2 _ -> case addMultiple total 0 p (whole + 1) size (1 `shiftLeft` (0 - by)) w2 of
          Result w3 _ -> trimmed size total w3
  where
    whole = by `shiftRight` 6
    size = n - whole

-- | Applies a bitwise operation that gives zero for two zeros.
combineBits :: (Int -> Int -> Int) -> Limbs -> Limbs -> Limbs
combineBits f xs ys = case newPacked (size + 1) anyWorld of Result w total -> fill total 0 w
  where
    size = if count xs >= count ys then count xs else count ys
    fill total i w
      | i == size = trimmed size total w
      | otherwise = case writeWord total i (f (limbAt xs i) (limbAt ys i)) w of Result w' _ -> fill total (i + 1) w'
