class C a
instance C [Int]

main = return ()
