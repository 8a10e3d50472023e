newtype A = A Int Int -- wrong
newtype B = B Int | C Int -- wrong
newtype D = D !Int -- wrong
main = case (A 1 2, B 1, D 1) of _ -> print 1
