data T = T ~Int

main = return ()
