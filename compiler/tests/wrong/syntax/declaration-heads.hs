data lower = A -- wrong
data T Int = B -- wrong
type S = -- wrong
class C a b -- wrong
main = print 1
