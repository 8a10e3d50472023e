{-# LANGUAGE NoImplicitPrelude #-}

-- | The class of array indices.
module Base.Ix (Ix (..), outsideArray) where

import Base.Classes
import Base.Enum
import Base.Function
import Base.List
import Base.Num
import Base.Real
import Base.Show
import Base.Types
import Base.Word
import Machine.Failure

class Ord a => Ix a where
  range :: (a, a) -> [a]
  index :: (a, a) -> a -> Int
  inRange :: (a, a) -> a -> Bool
  rangeSize :: (a, a) -> Int

  -- | Hidden from users: `index`, for what is known to be in range.
  offset :: (a, a) -> a -> Int

  rangeSize bounds@(_, high) = if inRange bounds high then offset bounds high + 1 else 0
  offset = index

outsideArray :: a
outsideArray = error "Error in array index"

outside :: Show a => String -> (a, a) -> a -> b
outside name bounds i =
  error ("Ix{" ++ name ++ "}.index: Index (" ++ show i ++ ") out of range (" ++ show bounds ++ ")")

between :: Ord a => (a, a) -> a -> Bool
between (low, high) i = if low <= i then i <= high else False

enumRange :: Enum a => (a, a) -> [a]
enumRange (low, high) = enumFromTo low high

enumIndex :: (Ord a, Enum a, Show a) => String -> (a, a) -> a -> Int
enumIndex name bounds@(low, _) i = if between bounds i then fromEnum i - fromEnum low else outside name bounds i

instance Ix Int where
  range = enumRange
  index bounds@(low, high) i
    | i < low = outside "Int" bounds i
    | i <= high = i - low
    | otherwise = outside "Int" bounds i
  offset (low, _) i = i - low
  inRange = between

instance Ix Integer where
  range = enumRange
  index bounds@(low, _) i = if between bounds i then fromInteger (i - low) else outside "Integer" bounds i
  inRange = between

instance Ix Word where
  range = enumRange
  index bounds@(low, _) i = if between bounds i then fromIntegral (i - low) else outsideArray
  inRange = between

instance Ix Char where
  range = enumRange
  index = enumIndex "Char"
  inRange = between

instance Ix Bool where
  range = enumRange
  index = enumIndex "Bool"
  inRange = between

instance Ix Ordering where
  range = enumRange
  index = enumIndex "Ordering"
  inRange = between

instance Ix () where
  range _ = [()]
  index _ () = 0
  inRange _ () = True

instance (Ix a, Ix b) => Ix (a, b) where
  range ((lowA, lowB), (highA, highB)) = [(a, b) | a <- range (lowA, highA), b <- range (lowB, highB)]
  index bounds i = if inRange bounds i then offset bounds i else outsideArray
  offset ((lowA, lowB), (highA, highB)) (a, b) =
    let inner = (lowB, highB) in offset (lowA, highA) a * (offset inner highB + 1) + offset inner b
  inRange ((lowA, lowB), (highA, highB)) (a, b) = inRange (lowA, highA) a && inRange (lowB, highB) b

-- Longer tuples are nested pairs.

both :: (a -> b) -> (a, a) -> (b, b)
both f (low, high) = (f low, f high)

nest3 :: (a, b, c) -> (a, (b, c))
nest3 (a, b, c) = (a, (b, c))

instance (Ix a, Ix b, Ix c) => Ix (a, b, c) where
  range bounds = [(a, b, c) | (a, (b, c)) <- range (both nest3 bounds)]
  index bounds i = index (both nest3 bounds) (nest3 i)
  inRange bounds i = inRange (both nest3 bounds) (nest3 i)

nest4 :: (a, b, c, d) -> (a, (b, c, d))
nest4 (a, b, c, d) = (a, (b, c, d))

instance (Ix a, Ix b, Ix c, Ix d) => Ix (a, b, c, d) where
  range bounds = [(a, b, c, d) | (a, (b, c, d)) <- range (both nest4 bounds)]
  index bounds i = index (both nest4 bounds) (nest4 i)
  inRange bounds i = inRange (both nest4 bounds) (nest4 i)

nest5 :: (a, b, c, d, e) -> (a, (b, c, d, e))
nest5 (a, b, c, d, e) = (a, (b, c, d, e))

instance (Ix a, Ix b, Ix c, Ix d, Ix e) => Ix (a, b, c, d, e) where
  range bounds = [(a, b, c, d, e) | (a, (b, c, d, e)) <- range (both nest5 bounds)]
  index bounds i = index (both nest5 bounds) (nest5 i)
  inRange bounds i = inRange (both nest5 bounds) (nest5 i)

nest6 :: (a, b, c, d, e, f) -> (a, (b, c, d, e, f))
nest6 (a, b, c, d, e, f) = (a, (b, c, d, e, f))

instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f) => Ix (a, b, c, d, e, f) where
  range bounds = [(a, b, c, d, e, f) | (a, (b, c, d, e, f)) <- range (both nest6 bounds)]
  index bounds i = index (both nest6 bounds) (nest6 i)
  inRange bounds i = inRange (both nest6 bounds) (nest6 i)

nest7 :: (a, b, c, d, e, f, g) -> (a, (b, c, d, e, f, g))
nest7 (a, b, c, d, e, f, g) = (a, (b, c, d, e, f, g))

instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g) => Ix (a, b, c, d, e, f, g) where
  range bounds = [(a, b, c, d, e, f, g) | (a, (b, c, d, e, f, g)) <- range (both nest7 bounds)]
  index bounds i = index (both nest7 bounds) (nest7 i)
  inRange bounds i = inRange (both nest7 bounds) (nest7 i)
