data T a = A | B a Int | C { field :: [T a] } deriving (Eq, Ord)
bits = foldl (\n b -> 2 * n + fromEnum b) 0
main = print (bits [A < B 'a' 1, B 'a' 2 < B 'b' 1, B 'a' 2 <= B 'a' 1, C [A] > C ([] :: [T Char]), C [B 'x' 1] == C [B 'x' 1], A /= B 'c' 0, B 'a' undefined < B 'b' undefined, max A (B 'a' 0) == A])
