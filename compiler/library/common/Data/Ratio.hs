module Data.Ratio (Ratio, Rational, (%), numerator, denominator, approxRational) where

import Base.Real

-- | The simplest fraction within this distance of a number.
approxRational :: RealFrac a => a -> a -> Rational
approxRational x distance
  | low > 0 = simplest low high
  | high < 0 = negate (simplest (negate high) (negate low))
  | otherwise = 0
  where
    low = toRational x - abs (toRational distance)
    high = toRational x + abs (toRational distance)

-- | Between two positive fractions: their continued fractions as far as they agree, and then the least term between.
simplest :: Rational -> Rational -> Rational
simplest low high
  | whole == low = whole
  | whole + 1 <= high = whole + 1
  | otherwise = whole + recip (simplest (recip (high - whole)) (recip (low - whole)))
  where
    whole = fromInteger (floor low)
