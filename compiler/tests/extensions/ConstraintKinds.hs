type Both a = (Eq a, Show a)

main = return ()
