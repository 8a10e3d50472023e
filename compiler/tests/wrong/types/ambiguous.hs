f s = show (read s) -- wrong
main = print (length (show [])) -- wrong
