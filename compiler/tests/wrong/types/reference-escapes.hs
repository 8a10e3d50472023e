import Control.Monad.ST
import Data.STRef
leaked = runST (newSTRef 'a') -- wrong
main = return ()
