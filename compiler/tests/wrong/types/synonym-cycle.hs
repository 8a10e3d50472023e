type A = [B] -- wrong
type B = Maybe A
f :: A -> B
f = Just
main = return ()
