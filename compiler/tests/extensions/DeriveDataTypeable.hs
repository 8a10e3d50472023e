import Data.Data
data T = T Int deriving Data

main = return ()
