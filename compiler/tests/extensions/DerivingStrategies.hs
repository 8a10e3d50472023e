data T = T deriving stock Eq

main = return ()
