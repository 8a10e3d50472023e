import Prelude hiding ((+))
infixr 9 `after`
(f `after` g) x = f (g x)
(twice f) x = f (f x)
infix 4 <+
x : _ <+ n = x * n
[] <+ n = n
n + 1 = n * 100
main = print (sum [(negate `after` abs) 3, twice (* 2) 5, 7 + 1, [2] <+ 1000, [] <+ 1])
