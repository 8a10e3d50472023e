-- | The nth prime, by ever larger wheels. A wheel passes over the multiples of the first few primes,
-- and what it lands on is tested by division with the others.
module Main (main) where

import System.Environment (getArgs)

-- | A circumference, which is a product of primes, and the numbers up to it that none of them divides.
data Wheel = Wheel Int [Int]

-- | The numbers that a wheel lands on in these turns.
roll :: Wheel -> [Int] -> [Int]
roll (Wheel circumference spokes) turns = [turn * circumference + spoke | turn <- turns, spoke <- spokes]

enlarge :: Wheel -> Int -> Wheel
enlarge wheel@(Wheel circumference _) prime =
  Wheel (circumference * prime) [n | n <- roll wheel [0 .. prime - 1], n `mod` prime /= 0]

-- | The primes above a wheel's circumference, given the primes that it does not pass over.
-- It rolls as far as the circumference of the next wheel, which then takes over.
primesFrom :: Wheel -> [Int] -> [Int]
primesFrom _ [] = []
primesFrom wheel divisors@(next : later) =
  filter isPrime (roll wheel [1 .. next - 1]) ++ primesFrom (enlarge wheel next) later
  where
    isPrime n = all (\d -> n `mod` d /= 0) (takeWhile (\d -> d * d <= n) divisors)

primes :: [Int]
primes = 2 : 3 : 5 : primesFrom (Wheel 6 [1, 5]) (drop 2 primes)

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  print (primes !! (n - 1))
