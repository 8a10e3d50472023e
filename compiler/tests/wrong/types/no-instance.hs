data T = T
a = show T -- wrong
b = not == not -- wrong
c = True + False -- wrong
d = length "a" / 2 -- wrong
main = putStrLn a
