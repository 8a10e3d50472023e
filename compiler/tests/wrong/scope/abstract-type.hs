import Secret
f (Secret n) = n -- wrong
g = reveal make -- wrong
instance Class Int where method = 1 -- wrong
main = print 1
