f = (, 1)

main = return ()
