main = print (sort [1])
import Data.List -- wrong
