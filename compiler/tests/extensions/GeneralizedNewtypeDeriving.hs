newtype Age = Age Int deriving Num

main = return ()
