class Marked a
data T = T deriving Marked

main = return ()
