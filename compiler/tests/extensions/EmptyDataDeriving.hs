data T deriving Eq

main = return ()
