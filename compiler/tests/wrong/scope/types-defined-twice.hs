data T = A
data T = B -- wrong
data U = C
data V = C -- wrong
main = print 1
