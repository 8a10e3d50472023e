data T = T a -- wrong
type S = [b] -- wrong
class Eq b => C a -- wrong
main = print 1
