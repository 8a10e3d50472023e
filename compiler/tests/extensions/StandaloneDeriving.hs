data T = T
deriving instance Eq T

main = return ()
