import Data.Type.Equality (type (==))

main = return ()
