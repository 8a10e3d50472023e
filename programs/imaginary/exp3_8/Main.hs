-- | Three to the power n, in Peano numbers.
module Main (main) where

import System.Environment (getArgs)

data Nat = Zero | Succ Nat

plus :: Nat -> Nat -> Nat
plus Zero n = n
plus (Succ m) n = Succ (plus m n)

-- | The product so far is the argument that `plus` copies, which is where the work is.
times :: Nat -> Nat -> Nat
times _ Zero = Zero
times m (Succ n) = plus (times m n) m

power :: Nat -> Nat -> Nat
power _ Zero = Succ Zero
power m (Succ n) = times m (power m n)

fromInt :: Int -> Nat
fromInt 0 = Zero
fromInt n = Succ (fromInt (n - 1))

toInt :: Nat -> Int
toInt Zero = 0
toInt (Succ n) = 1 + toInt n

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  print (toInt (power (fromInt 3) (fromInt n)))
