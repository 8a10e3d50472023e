import qualified Data.List as L (sort)
import Prelude hiding (map)
a = sort [1] -- wrong
b = L.nub [1] -- wrong
c = map id [1] -- wrong
d = Data.List.sort [1] -- wrong
main = print 1
