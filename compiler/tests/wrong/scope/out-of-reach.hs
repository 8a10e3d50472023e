f x = y where z = x -- wrong
g 0 = a where a = 1
g n = a -- wrong
h = [x | y <- [x], x <- "a"] -- wrong
main = print 1
