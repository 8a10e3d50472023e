class C a
instance C [Int] -- wrong
instance C (a, a) -- wrong
instance C String -- wrong
instance C a -- wrong
main = return ()
