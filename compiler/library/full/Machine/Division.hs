{-# LANGUAGE NoImplicitPrelude #-}

-- | Division and greatest common divisors of natural numbers.
module Machine.Division (divideLimbs, divideShort, gcdLimbs) where

import Base.Function
import Base.IntBits
import Base.Packed
import Base.Types
import Machine.Int
import Machine.Limbs

-- | The quotient and the remainder. The divisor is not zero.
divideLimbs :: Limbs -> Limbs -> (Limbs, Limbs)
divideLimbs xs@(Limbs nx p) ys@(Limbs ny q)
  | nx < ny = (fromUnsigned 0, xs)
  | ny == 1 = case divideShort xs (indexWord q 0) of (quotient, r) -> (quotient, fromUnsigned r)
  | otherwise = let slack = leadingZeros (indexWord q (ny - 1)) in divideLong nx p slack (shiftUp ys slack)

-- | By one limb, which is not zero.
divideShort :: Limbs -> Int -> (Limbs, Int)
divideShort (Limbs n p) d = case newPacked (n + 1) anyWorld of
  Result w1 quotient -> case divideWords quotient 0 p 0 n d w1 of Result w2 r -> (trimmed n quotient w2, r)

-- | Long division (Knuth's Algorithm D), by a number that was shifted up by `slack` to set its top bit. One array holds
-- what is left of the dividend, then a zero, then the digits of the quotient that are known.
divideLong :: Int -> Packed -> Int -> Limbs -> (Limbs, Limbs)
divideLong nx p slack (Limbs n v) = case newPacked (nx + 2) anyWorld of
  Result w1 u -> case addMultiple u 0 p 0 (nx + 1) (1 `shiftLeft` slack) w1 of
    Result w2 _ -> case digitsFrom nx u n v (indexWord v (n - 1)) (indexWord v (n - 2)) w2 of
      Result w3 _ -> (slice u (n + 1) (nx - n + 1), shiftDown (trimmed n u w3) slack)

-- | Finds the digits from the one whose part of the dividend ends at limb k, given the divisor's two top limbs.
digitsFrom :: Int -> Packed -> Int -> Packed -> Int -> Int -> Effect ()
digitsFrom k u n v top second w
  | k < n = Result w ()
  | otherwise = case guess k u top second w of
      Result w1 digit -> case subtractMultiple u (k - n) v 0 (n + 1) digit w1 of
        Result w2 borrow
          | borrow == 0 -> digitsFrom (k - 1) u n v top second w2
          | otherwise -> case addBack k u n v w2 of Result w3 _ -> digitsFrom (k - 1) u n v top second w3

-- | Stores a digit above limb k, and gives it. It is never too small, and seldom too great.
guess :: Int -> Packed -> Int -> Int -> Effect Int
guess k u top second w = case readWord u k w of
  Result w1 x
    | x == top -> store u above (0 - 1) w1
    | otherwise -> case divideWords u above u (k - 1) 1 top w1 of
        Result w2 left -> case readWord u above w2 of
          Result w3 digit
            | unsignedLess left (multiplyHigh digit second) -> store u above (digit - 1) w3
            | otherwise -> Result w3 digit
  where
    above = k + 1

store :: Packed -> Int -> Int -> Effect Int
store u i digit w = case writeWord u i digit w of Result w' _ -> Result w' digit

-- | Lowers the digit and adds the divisor, until what is left is no longer negative.
addBack :: Int -> Packed -> Int -> Packed -> Effect ()
addBack k u n v w = case readWord u (k + 1) w of
  Result w1 digit -> case writeWord u (k + 1) (digit - 1) w1 of
    Result w2 _ -> case addMultiple u (k - n) v 0 (n + 1) 1 w2 of
      Result w3 carry -> if carry == 0 then addBack k u n v w3 else Result w3 ()

-- | Lehmer's method: Euclid's steps are worked out on the leading 62 bits, and about 30 bits' worth of them are applied
-- to the whole numbers at once.
gcdLimbs :: Limbs -> Limbs -> Limbs
gcdLimbs xs ys = case compareLimbs xs ys of
  LT -> gcdOrdered ys xs
  _ -> gcdOrdered xs ys

gcdOrdered :: Limbs -> Limbs -> Limbs
gcdOrdered big small
  | count small == 0 = big
  | count small == 1 = fromUnsigned (gcdUnsigned (lowest small) (snd (divideShort big (lowest small))))
  | smallTop <= 0xFFFFFFFF = case divideLimbs big small of (_, r) -> gcdOrdered small r
  | otherwise = case euclid True (bitsFrom big unseen) 1 0 smallTop 1 0 of
      Steps p q r s -> gcdLimbs (distance p big q small) (distance r small s big)
  where
    unseen = bitsIn big - 62
    smallTop = bitsFrom small unseen

gcdUnsigned :: Int -> Int -> Int
gcdUnsigned a b = if b == 0 then a else gcdUnsigned b (unsignedRem a b)

-- | `Steps p q r s` takes the pair (a, b) to (p * a - q * b, r * b - s * a).
data Steps = Steps Int Int Int Int

-- | Reduces x by y, each with its two cofactors, and then swaps them. The flag says that they are not swapped now.
euclid :: Bool -> Int -> Int -> Int -> Int -> Int -> Int -> Steps
euclid inOrder x p q y r s
  | y <= 0xFFFFFFFF = if inOrder then Steps p q r s else Steps r s p q
  | otherwise = let k = unsignedQuot x y in euclid (not inOrder) y r s (x - k * y) (p + k * s) (q + k * r)

-- | The absolute value of p * xs - q * ys. The unseen bits can make a step overshoot, which keeps the divisors.
distance :: Int -> Limbs -> Int -> Limbs -> Limbs
distance p xs q ys = let forward = difference p xs q ys in if overdrawn forward then difference q ys p xs else forward
