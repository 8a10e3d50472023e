data T = T {x :: Int}
f T {x} = x

main = return ()
