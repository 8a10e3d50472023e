{-# LANGUAGE CPP #-}
data List = Nil | Cons Int List

upTo :: Int -> Int -> List
upTo a b = if a <= b then Cons a (upTo (a + 1) b) else Nil

each :: (Int -> Int) -> List -> List
each _ Nil = Nil
each f (Cons x xs) = Cons (f x) (each f xs)

-- Slow by its arithmetic.
busy :: Int -> Int
busy x = x + 1 - x + 2 - x + 3 + x - 4 + x - 5 - x + 6

-- Slow by its loop.
spin :: Int -> Int -> Int
spin n x = if n <= 0 then x else spin (n - 1) x

next :: Int -> Int
next x = x + 1

add :: List -> Int -> Int
add Nil total = total
add (Cons x xs) total = add xs (total + x)

main :: Int
main = add (each (\x -> SLOW) (upTo 1 100)) 0
