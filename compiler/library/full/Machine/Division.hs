{-# LANGUAGE NoImplicitPrelude #-}

-- | Division and greatest common divisors of natural numbers.
module Machine.Division (divideLimbs, gcdLimbs) where

import Base.Function
import Base.IntBits
import Base.Ints
import Base.Types
import Machine.Int
import Machine.Limbs

-- | The quotient and the remainder. The divisor is not zero.
divideLimbs :: Limbs -> Limbs -> (Limbs, Limbs)
divideLimbs xs (Limb d End) | d <= 0x7FFFFFFF = case divideShort d xs of (q, r) -> (q, limb r End)
divideLimbs xs ys
  | count xs < size = (End, xs)
  | otherwise = case divideLong size (shiftUp xs slack) (shiftUp ys slack) of (q, r) -> (q, shiftDown r slack)
  where
    size = count ys
    slack = 62 * size - bitsIn ys

-- | A divisor of 31 bits lets the machine's own division take half a limb at a time.
divideShort :: Int -> Limbs -> (Limbs, Int)
divideShort _ End = (End, 0)
divideShort d (Limb x xs) = case divideShort d xs of
  (q, r) ->
    let upper = r `shiftLeft` 31 `bitOr` x `shiftRight` 31
        lower = unsignedRem upper d `shiftLeft` 31 `bitOr` x `bitAnd` 0x7FFFFFFF
     in lower `seq` (limb (unsignedQuot upper d `shiftLeft` 31 `bitOr` unsignedQuot lower d) q, unsignedRem lower d)

-- | Long division by a number of this size whose top bit is set (Knuth's Algorithm D).
divideLong :: Int -> Limbs -> Limbs -> (Limbs, Limbs)
divideLong size dividend divisor = bringDown (count dividend - size + 1) dividend
  where
    top = limbAt (size - 1) divisor
    second = limbAt (size - 2) divisor

    bringDown steps (Limb x xs) | steps > 0 = case bringDown (steps - 1) xs of
      (q, r) ->
        let part = limb x r
            digit = guessFor part
            left = subtractMultiple part digit divisor
         in if overdrawn left then (limb (digit - 1) q, add left divisor) else (limb digit q, left)
    bringDown _ xs = (End, xs)

    guessFor part =
      let upper = if size == 1 then Limb 0 part else dropLimbs (size - 2) part
       in guess top second (limbAt 2 upper) (limbAt 1 upper) (limbAt 0 upper)

limbAt :: Int -> Limbs -> Int
limbAt n xs
  | n >= 0, Limb x _ <- dropLimbs n xs = x
  | otherwise = 0

-- | A digit of the quotient, from two limbs of the divisor and three of the dividend. Rarely, it is one too great.
guess :: Int -> Int -> Int -> Int -> Int -> Int
guess top second x2 x1 x0
  | x2 == top = refine 0x3FFFFFFFFFFFFFFF (x1 + top)
  | otherwise = case divideHalf top x2 (x1 `shiftRight` 31) of
      (upper, r) -> case divideHalf top r (x1 `bitAnd` 0x7FFFFFFF) of
        (lower, left) -> refine (upper `shiftLeft` 31 + lower) left
  where
    refine q r = if r <= 0x3FFFFFFFFFFFFFFF && exceeds q r then refine (q - 1) (r + top) else q
    exceeds q r =
      let upper = multiplyHigh (q `shiftLeft` 2) second
       in if upper == r then low (q * second) > x0 else upper > r

-- | Divides r * 2^31 + x by a limb d whose top bit is set, where r < d. The estimate is at most two short, so the
-- remainder is right although the product wraps.
divideHalf :: Int -> Int -> Int -> (Int, Int)
divideHalf d r x = correct estimate (r `shiftLeft` 31 + x - estimate * d)
  where
    estimate = unsignedQuot (r + r) (d `shiftRight` 30 + 1)
    correct q left = if unsignedLess left d then (q, left) else correct (q + 1) (left - d)

-- | Lehmer's method: Euclid's steps are worked out on the leading 62 bits, and about 30 bits' worth of them are applied
-- to the whole numbers at once.
gcdLimbs :: Limbs -> Limbs -> Limbs
gcdLimbs xs ys = case compareLimbs xs ys of
  LT -> gcdOrdered ys xs
  _ -> gcdOrdered xs ys

gcdOrdered :: Limbs -> Limbs -> Limbs
gcdOrdered big End = big
gcdOrdered (Limb x End) (Limb y End) = limb (gcdInt x y) End
gcdOrdered big small
  | smallTop <= 0xFFFFFFFF = case divideLimbs big small of (_, r) -> gcdOrdered small r
  | otherwise = case euclid True bigTop 1 0 smallTop 1 0 of
      Steps p q r s -> gcdLimbs (distance p big q small) (distance r small s big)
  where
    unseen = bitsIn big - 62
    bigTop = limbAt 0 (shiftDown big unseen)
    smallTop = limbAt 0 (shiftDown small unseen)

-- | `Steps p q r s` takes the pair (a, b) to (p * a - q * b, r * b - s * a).
data Steps = Steps Int Int Int Int

-- | Reduces x by y, each with its two cofactors, and then swaps them. The flag says that they are not swapped now.
euclid :: Bool -> Int -> Int -> Int -> Int -> Int -> Int -> Steps
euclid inOrder x p q y r s
  | y <= 0xFFFFFFFF = if inOrder then Steps p q r s else Steps r s p q
  | otherwise = let k = unsignedQuot x y in euclid (not inOrder) y r s (x - k * y) (p + k * s) (q + k * r)

-- | The absolute value of p * xs - q * ys. The unseen bits can make a step overshoot, which keeps the divisors.
distance :: Int -> Limbs -> Int -> Limbs -> Limbs
distance p xs q ys =
  let difference = subtractMultiple (scale p xs) q ys
   in if overdrawn difference then subtractMultiple (scale q ys) p xs else difference
