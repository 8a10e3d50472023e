-- `same` is generalised before `uses` is checked, and a signature cuts the cycle between f and g.
uses = (same 1, same True)
same x = x
f :: Eq a => a -> Bool
f x = x == x || g True || g 'a'
g y = y <= y || f True
isEven 0 = True
isEven n = isOdd (n - 1)
isOdd 0 = False
isOdd n = isEven (n - 1)
main = print (fst uses + 10 * fromEnum (f ()) + 100 * fromEnum (isEven (4 :: Int) && isOdd (3 :: Integer)))
