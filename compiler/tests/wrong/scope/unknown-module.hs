import Data.Lists -- wrong
main = print (sort [2, 1])
