data R = R { size :: Int }
size = 1 -- wrong
main = print 1
