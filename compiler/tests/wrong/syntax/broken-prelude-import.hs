import Prelude hiding (lookup -- wrong
lookup = 1
main = print lookup
