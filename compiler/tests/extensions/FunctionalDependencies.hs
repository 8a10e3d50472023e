class C a b | a -> b

main = return ()
