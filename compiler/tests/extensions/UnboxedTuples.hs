f x = case (# x, x #) of (# a, _ #) -> a

main = return ()
