type family F a
type instance F Int = Bool

main = return ()
