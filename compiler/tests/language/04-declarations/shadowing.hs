import Prelude hiding (lookup)
x = 1
lookup = 2
f x = let y = x in let x = y + 1 in \y -> x * y
g map = map + length [map | map <- "ab"] where length = const 3
h n = n where n = 50
main = print (f 2 10 + g lookup + h 0 + x)
