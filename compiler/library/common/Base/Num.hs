{-# LANGUAGE NoImplicitPrelude #-}

-- | The class Num.
module Base.Num (Num (..), Integer, subtract) where

import Base.Classes
import Base.Ints
import Base.Types
import qualified Machine.Int as Int
import Machine.Integer

infixl 7 *
infixl 6 +, -

class Num a where
  (+), (-), (*) :: a -> a -> a
  negate, abs, signum :: a -> a
  fromInteger :: Integer -> a

  -- | Hidden from users. It lets `fromIntegral` convert an Int without making an Integer.
  fromInt :: Int -> a
  -- | The same for a Word from 2^63 up, which is given as the Int of the same bits.
  fromHighWord :: Int -> a

  a - b = a + negate b
  negate a = 0 - a
  fromInt n = fromInteger (fromInt n)
  fromHighWord n = fromInteger (fromInt n + 18446744073709551616)

instance Num Int where
  (+) = (Int.+)
  (-) = (Int.-)
  (*) = (Int.*)
  negate = Int.negate
  abs = absInt
  signum = signumInt
  fromInteger = integerToInt
  fromInt = unsafeCoerce
  fromHighWord = unsafeCoerce

instance Num Integer where
  (+) = integerAdd
  (-) = integerSubtract
  (*) = integerMultiply
  negate = integerNegate
  abs n = if n >= 0 then n else integerNegate n
  signum n = fromInt (integerSign n)
  fromInteger = unsafeCoerce
  fromInt n = n `seq` integerFromInt n

subtract :: Num a => a -> a -> a
subtract amount x = x - amount
