import Data.List (sort nub) -- wrong
main = print (sort (nub [1]))
