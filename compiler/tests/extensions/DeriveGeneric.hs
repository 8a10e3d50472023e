import GHC.Generics
data T = T Int deriving Generic

main = return ()
