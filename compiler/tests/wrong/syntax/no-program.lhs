main = print 1 -- wrong
