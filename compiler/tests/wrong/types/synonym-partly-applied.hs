type Pair a = (a, a)
data Box f = Box (f Int)
x :: Box Pair -- wrong
x = undefined
main = return ()
