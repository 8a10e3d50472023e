infixl 7 :*
data P = Int :* Int
f (-1 :* _) = 1
f (_ :* -2) = 10
f _ = 100
main = print (f ((-1) :* 0) + f (0 :* (-2)) + f (1 :* 2))
