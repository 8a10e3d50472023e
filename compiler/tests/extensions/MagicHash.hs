import GHC.Exts (Int (I#))
x = I# 1#

main = return ()
