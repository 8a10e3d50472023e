default (Bool) -- wrong
main = return ()
