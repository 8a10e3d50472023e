f :: Show [a] => [a] -> String
f = show

main = return ()
