class C a b

main = return ()
