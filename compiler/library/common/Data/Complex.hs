module Data.Complex (Complex (..), realPart, imagPart, mkPolar, cis, polar, magnitude, phase, conjugate) where

import Base.MonadKin

infix 6 :+

data Complex a = !a :+ !a deriving (Eq, Show, Read)

realPart, imagPart :: Complex a -> a
realPart (x :+ _) = x
imagPart (_ :+ y) = y

conjugate :: Num a => Complex a -> Complex a
conjugate (x :+ y) = x :+ negate y

mkPolar :: Floating a => a -> a -> Complex a
mkPolar radius angle = (radius * cos angle) :+ (radius * sin angle)

cis :: Floating a => a -> Complex a
cis angle = cos angle :+ sin angle

polar :: RealFloat a => Complex a -> (a, a)
polar z = (magnitude z, phase z)

-- | The power of the radix that brings the greater part near to one. Dividing by it is exact, and then a square neither
-- overflows nor vanishes.
scaleOf :: RealFloat a => a -> a -> Int
scaleOf x y = max (exponent x) (exponent y)

magnitude, phase :: RealFloat a => Complex a -> a
magnitude (x :+ y) = scaleFloat scale (sqrt (u * u + v * v))
  where
    scale = scaleOf x y
    u = scaleFloat (negate scale) x
    v = scaleFloat (negate scale) y
phase (x :+ y) = if x == 0 && y == 0 then 0 else atan2 y x

instance RealFloat a => Num (Complex a) where
  (a :+ b) + (c :+ d) = (a + c) :+ (b + d)
  (a :+ b) - (c :+ d) = (a - c) :+ (b - d)
  (a :+ b) * (c :+ d) = (a * c - b * d) :+ (a * d + b * c)
  negate (x :+ y) = negate x :+ negate y
  abs z = magnitude z :+ 0
  signum z@(x :+ y) = if z == 0 then 0 else let size = magnitude z in (x / size) :+ (y / size)
  fromInteger n = fromInteger n :+ 0

instance RealFloat a => Fractional (Complex a) where
  (a :+ b) / (c :+ d) = ((a * u + b * v) / norm) :+ ((b * u - a * v) / norm)
    where
      shrink = scaleFloat (negate (scaleOf c d))
      u = shrink c
      v = shrink d
      norm = c * u + d * v
  fromRational q = fromRational q :+ 0

-- The branch cuts are Kahan's.
instance RealFloat a => Floating (Complex a) where
  pi = pi :+ 0
  exp (x :+ y) = mkPolar (exp x) y
  log z = log (magnitude z) :+ phase z
  sqrt z@(x :+ y)
    | z == 0 = 0
    | x < 0 = lesser :+ withSign greater
    | otherwise = greater :+ withSign lesser
    where
      greater = sqrt ((magnitude z + abs x) / 2)
      lesser = abs y / (greater * 2)
      withSign part = if y < 0 then negate part else part
  base@(x :+ y) ** power
    | power == 0 = 1
    | base == 0 = limit 0 (1 / 0)
    | isInfinite x || isInfinite y = limit (1 / 0) 0
    | otherwise = exp (log base * power)
    where
      limit ifPositive ifNegative = case compare (realPart power) 0 of
        GT -> ifPositive :+ 0
        LT -> ifNegative :+ 0
        EQ -> (0 / 0) :+ (0 / 0)
  sin (x :+ y) = (sin x * cosh y) :+ (cos x * sinh y)
  cos (x :+ y) = (cos x * cosh y) :+ negate (sin x * sinh y)
  sinh (x :+ y) = (cos y * sinh x) :+ (sin y * cosh x)
  cosh (x :+ y) = (cos y * cosh x) :+ (sin y * sinh x)
  asin z = timesMinusI (log (timesI z + sqrt (1 - z * z)))
  acos z = timesMinusI (log (z + timesI (sqrt (1 - z * z))))
  atan z@(x :+ y) = timesMinusI (log (((1 - y) :+ x) / sqrt (1 + z * z)))
  asinh z = log (z + sqrt (z * z + 1))
  acosh z = log (z + sqrt (z + 1) * sqrt (z - 1))
  atanh z = 0.5 * log ((1 + z) / (1 - z))

timesI, timesMinusI :: Num a => Complex a -> Complex a
timesI (x :+ y) = negate y :+ x
timesMinusI (x :+ y) = y :+ negate x

instance Functor Complex where
  fmap f (x :+ y) = f x :+ f y

instance Foldable Complex where
  foldr f end (x :+ y) = f x (f y end)

instance Traversable Complex where
  traverse f (x :+ y) = (:+) <$> f x <*> f y

instance Applicative Complex where
  pure x = x :+ x
  (f :+ g) <*> (x :+ y) = f x :+ g y

instance Monad Complex where
  (x :+ y) >>= f = realPart (f x) :+ imagPart (f y)

instance MonadZip Complex where
  mzipWith f m n = f <$> m <*> n

instance MonadFix Complex where
  mfix f = let { x = realPart (f x); y = imagPart (f y) } in x :+ y
