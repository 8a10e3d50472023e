pattern Zero = 0

main = return ()
