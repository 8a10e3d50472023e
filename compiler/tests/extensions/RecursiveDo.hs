ones = mdo { xs <- Just (1 : xs); return xs }

main = return ()
