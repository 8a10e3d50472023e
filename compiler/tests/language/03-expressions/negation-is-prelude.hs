import Prelude hiding (negate)
negate x = x + 100
main = print (- 5 + negate 1)
