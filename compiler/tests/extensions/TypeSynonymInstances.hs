type Number = Int
class C a
instance C Number

main = return ()
