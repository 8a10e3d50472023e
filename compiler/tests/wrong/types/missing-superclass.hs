data T = T
instance Ord T where compare _ _ = EQ -- wrong
data M a = M a
instance Monad M where M a >>= f = f a -- wrong
main = print (T < T)
