f g = (g 'a', g True) -- wrong
main = return ()
