import Data.List qualified as L

main = return ()
