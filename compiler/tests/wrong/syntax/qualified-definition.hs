Main.f x = x -- wrong
main = print 1
