display = show -- wrong
main = return ()
