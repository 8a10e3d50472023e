class B a => A a -- wrong
class A a => B a
main = return ()
