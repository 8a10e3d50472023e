data T = T {x :: Int}
f T {..} = x + 1

main = return ()
