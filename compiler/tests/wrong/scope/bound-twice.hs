f x x = x -- wrong
g = \(a, a) -> a -- wrong
h = let { b = 1; b = 2 } in b -- wrong
data T a a = T a -- wrong
main = print 1
