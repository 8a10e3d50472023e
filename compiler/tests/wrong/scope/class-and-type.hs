f :: Eq -> Int -- wrong
f _ = 1
g :: Int a => a -- wrong
g = undefined
main = print 1
