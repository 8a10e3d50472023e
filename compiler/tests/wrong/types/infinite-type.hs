f x = x x -- wrong
g xs = xs : xs -- wrong
main = print 1
