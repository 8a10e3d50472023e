f = show @Int

main = return ()
