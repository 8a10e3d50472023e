x ∷ Int
x = 1

main = return ()
