f = map _ [1] -- wrong
g x = y@x -- wrong
main = print 1
