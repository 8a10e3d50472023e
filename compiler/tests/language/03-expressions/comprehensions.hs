triples = [a + b + c | c <- [1 .. 13], b <- [1 .. c], let d = c * c - b * b, a <- [1 .. b], a * a == d]
matching = [x | Just x <- [Just 1, Nothing, Just 3]]
shadowing = [x | x <- [[1, 2], [3]], x <- x]
main = print (sum triples + 100 * sum matching + 1000 * sum shadowing + length [() | False] + sum [5 | let])
