-- | The nth prime, by a wheel sieve that never divides: the multiples of each prime are generated
-- by the same wheel as the candidates, and are struck out by merging.
module Main (main) where

import System.Environment (getArgs)

-- | A number, and the endless gaps from it to those after it that 2, 3 and 5 do not divide.
data Wheel = Wheel Int [Int]

turn :: Wheel -> Wheel
turn (Wheel n gaps) = Wheel (n + head gaps) (tail gaps)

roll :: Wheel -> [Int]
roll (Wheel n gaps) = scanl (+) n gaps

-- | The wheel stopped at each prime from its own number on, given the composites that it will land on.
sieve :: Wheel -> [Int] -> [Wheel]
sieve wheel@(Wheel n _) composites
  | n < head composites = wheel : sieve (turn wheel) composites
  | otherwise = sieve (turn wheel) (tail composites)

-- | Merges the multiples of a prime, from its square on, with those of larger primes.
-- The square comes first without a look at the others, which are not yet known.
strike :: Wheel -> [Int] -> [Int]
strike wheel@(Wheel prime _) others = prime * prime : merge (map (prime *) (roll (turn wheel))) others

merge :: [Int] -> [Int] -> [Int]
merge (x : xs) (y : ys) = case compare x y of
  LT -> x : merge xs (y : ys)
  EQ -> x : merge xs ys
  GT -> y : merge (x : xs) ys
merge xs ys = xs ++ ys

primes :: [Int]
primes = 2 : 3 : 5 : [prime | Wheel prime _ <- stops]
  where
    seven = Wheel 7 (cycle [4, 2, 4, 2, 4, 6, 2, 6])
    stops = seven : sieve (turn seven) (foldr strike [] stops)

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  print (primes !! (n - 1))
