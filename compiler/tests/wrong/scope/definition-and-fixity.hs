infixl 7 <+
x : xs <+ n = n -- wrong
main = print 1
