data List = Nil | Cons Int List

upTo :: Int -> Int -> List
upTo a b = if a <= b then Cons a (upTo (a + 1) b) else Nil

each :: (Int -> Int) -> List -> List
each _ Nil = Nil
each f (Cons x xs) = Cons (f x) (each f xs)

add :: List -> Int -> Int
add Nil total = total
add (Cons x xs) total = add xs (total + x)

limit :: Int
limit = add (upTo 1 9) 5

main :: Int
main = add (each (\x -> x + limit) (upTo 1 50)) 0
