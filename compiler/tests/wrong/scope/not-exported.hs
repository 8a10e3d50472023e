import Data.List (sort, sorted) -- wrong
import Data.Maybe (Maybe (Some)) -- wrong
main = print (sorted (sort [1]))
