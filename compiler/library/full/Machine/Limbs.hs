{-# LANGUAGE NoImplicitPrelude #-}

-- | Natural numbers of any size: the magnitudes of large Integers. A limb has 62 bits, so that three of them add up
-- within 64.
module Machine.Limbs
  ( Limbs (..), limb, low, fromUnsigned, count, dropLimbs, bitsIn, compareLimbs, overdrawn
  , add, subtract, scale, subtractMultiple, multiply, shiftUp, shiftDown, combineBits
  ) where

import Base.IntBits
import Base.Types
import Machine.Int

-- | The least significant limb comes first, and the last is not zero. Every part is evaluated.
data Limbs = End | Limb Int Limbs

-- | Builds only well-formed numbers.
limb :: Int -> Limbs -> Limbs
limb x rest = x `seq` case rest of
  End -> if x == 0 then End else Limb x End
  Limb _ _ -> Limb x rest

-- | The inner loops spell this out, which saves them a call.
low :: Int -> Int
low x = x `bitAnd` 0x3FFFFFFFFFFFFFFF

fromUnsigned :: Int -> Limbs
fromUnsigned n = limb (low n) (limb (n `unsignedShiftRight` 62) End)

count :: Limbs -> Int
count End = 0
count (Limb _ xs) = count xs + 1

bitsIn :: Limbs -> Int
bitsIn End = 0
bitsIn (Limb x End) = bitLength x
bitsIn (Limb _ xs) = bitsIn xs + 62

takeLimbs, dropLimbs, padLimbs :: Int -> Limbs -> Limbs
takeLimbs _ End = End
takeLimbs n (Limb x xs) = if n == 0 then End else limb x (takeLimbs (n - 1) xs)
dropLimbs _ End = End
dropLimbs n whole@(Limb _ xs) = if n == 0 then whole else dropLimbs (n - 1) xs
padLimbs n xs = if n == 0 then xs else limb 0 (padLimbs (n - 1) xs)

compareLimbs :: Limbs -> Limbs -> Ordering
compareLimbs = compareAbove EQ

-- | The verdict on the lower limbs is lazy, so usually only the top two are ever compared.
compareAbove :: Ordering -> Limbs -> Limbs -> Ordering
compareAbove lower End ys = case ys of { End -> lower; Limb _ _ -> LT }
compareAbove _ (Limb _ _) End = GT
compareAbove lower (Limb x xs) (Limb y ys) = compareAbove (if x == y then lower else if x < y then LT else GT) xs ys

add :: Limbs -> Limbs -> Limbs
add = addWith 0

addWith :: Int -> Limbs -> Limbs -> Limbs
addWith carry End ys = carryInto carry ys
addWith carry whole@(Limb x xs) others = case others of
  End -> carryInto carry whole
  Limb y ys -> let t = x + y + carry in limb (t `bitAnd` 0x3FFFFFFFFFFFFFFF) (addWith (t `shiftRight` 62) xs ys)

-- | Adds a carry, which may be negative. A number that goes below zero is left `overdrawn`.
carryInto :: Int -> Limbs -> Limbs
carryInto carry whole
  | carry == 0 = whole
  | otherwise = case whole of
      End -> Limb carry End
      Limb x xs -> let t = x + carry in limb (low t) (carryInto (t `shiftRight` 62) xs)

-- | Whether a subtraction went below zero, which its last limb shows by being negative. Adding enough puts it right.
overdrawn :: Limbs -> Bool
overdrawn End = False
overdrawn (Limb x End) = x < 0
overdrawn (Limb _ xs) = overdrawn xs

-- | The first is no less than the second.
subtract :: Limbs -> Limbs -> Limbs
subtract = subtractWith 0

subtractWith :: Int -> Limbs -> Limbs -> Limbs
subtractWith _ End _ = End
subtractWith carry whole@(Limb x xs) others = case others of
  End -> carryInto carry whole
  Limb y ys -> let t = x - y + carry in limb (t `bitAnd` 0x3FFFFFFFFFFFFFFF) (subtractWith (t `shiftRight` 62) xs ys)

-- In the three loops below, m4 is four times the limb m: `multiplyHigh m4 y` is then the upper limb of m * y.

-- | Multiplies by one limb.
scale :: Int -> Limbs -> Limbs
scale m = scaleWith m (m `shiftLeft` 2) 0

scaleWith :: Int -> Int -> Int -> Limbs -> Limbs
scaleWith _ _ carry End = limb carry End
scaleWith m m4 carry (Limb y ys) =
  let t = (m * y) `bitAnd` 0x3FFFFFFFFFFFFFFF + carry
   in limb (t `bitAnd` 0x3FFFFFFFFFFFFFFF) (scaleWith m m4 (multiplyHigh m4 y + t `shiftRight` 62) ys)

-- | `addMultiple m m4 carry xs ys` is xs + m * ys + carry.
addMultiple :: Int -> Int -> Int -> Limbs -> Limbs -> Limbs
addMultiple m m4 carry End ys = scaleWith m m4 carry ys
addMultiple m m4 carry whole@(Limb x xs) others = case others of
  End -> carryInto carry whole
  Limb y ys ->
    let t = (m * y) `bitAnd` 0x3FFFFFFFFFFFFFFF + x + carry
     in limb (t `bitAnd` 0x3FFFFFFFFFFFFFFF) (addMultiple m m4 (multiplyHigh m4 y + t `unsignedShiftRight` 62) xs ys)

-- | `subtractMultiple xs m ys` is xs - m * ys, which may be `overdrawn`.
subtractMultiple :: Limbs -> Int -> Limbs -> Limbs
subtractMultiple xs m ys = subtractMultipleWith m (m `shiftLeft` 2) 0 xs ys

subtractMultipleWith :: Int -> Int -> Int -> Limbs -> Limbs -> Limbs
subtractMultipleWith _ _ carry whole End = carryInto carry whole
subtractMultipleWith m m4 carry whole others@(Limb y ys) = case whole of
  End -> subtractMultipleWith m m4 carry (Limb 0 End) others
  Limb x xs ->
    let t = x - (m * y) `bitAnd` 0x3FFFFFFFFFFFFFFF + carry
     in limb (t `bitAnd` 0x3FFFFFFFFFFFFFFF) (subtractMultipleWith m m4 (t `shiftRight` 62 - multiplyHigh m4 y) xs ys)

multiply :: Limbs -> Limbs -> Limbs
multiply (Limb m End) ys = scale m ys
multiply xs (Limb m End) = scale m xs
multiply xs ys = if nx <= ny then multiplySized nx xs ny ys else multiplySized ny ys nx xs
  where
    nx = count xs
    ny = count ys

-- | The first is the shorter. Long factors are halved by Karatsuba's method, which needs three products for four.
multiplySized :: Int -> Limbs -> Int -> Limbs -> Limbs
multiplySized nx xs ny ys
  | nx < 24 = byRows xs ys
  | otherwise = add lows (padLimbs half (add middle (padLimbs half highs)))
  where
    half = ny `shiftRight` 1
    xLow = takeLimbs half xs
    xHigh = dropLimbs half xs
    yLow = takeLimbs half ys
    yHigh = dropLimbs half ys
    lows = multiply xLow yLow
    highs = multiply xHigh yHigh
    middle = multiply (add xLow xHigh) (add yLow yHigh) `subtract` lows `subtract` highs

byRows :: Limbs -> Limbs -> Limbs
byRows End _ = End
byRows (Limb m xs) ys = addMultiple m (m `shiftLeft` 2) 0 (limb 0 (byRows xs ys)) ys

shiftUp, shiftDown :: Limbs -> Int -> Limbs
shiftUp xs n = padLimbs (n `quot` 62) (if bits == 0 then xs else up 0 xs)
  where
    bits = n `rem` 62
    spare = 62 - bits
    up carry End = limb carry End
    up carry (Limb y ys) = limb (low (y `shiftLeft` bits) `bitOr` carry) (up (y `shiftRight` spare) ys)
shiftDown xs n = case dropLimbs (n `quot` 62) xs of
  End -> End
  kept@(Limb x rest) -> if bits == 0 then kept else down x rest
  where
    bits = n `rem` 62
    spare = 62 - bits
    down x End = limb (x `shiftRight` bits) End
    down x (Limb y ys) = limb (x `shiftRight` bits `bitOr` low (y `shiftLeft` spare)) (down y ys)

-- | Applies a bitwise operation that gives zero for two zeros.
combineBits :: (Int -> Int -> Int) -> Limbs -> Limbs -> Limbs
combineBits _ End End = End
combineBits f End (Limb y ys) = limb (low (f 0 y)) (combineBits f End ys)
combineBits f (Limb x xs) End = limb (low (f x 0)) (combineBits f xs End)
combineBits f (Limb x xs) (Limb y ys) = limb (low (f x y)) (combineBits f xs ys)
