f (g x) = x -- wrong
h (n + 1) = n -- wrong
k (-x) = x -- wrong
main = print (f 1 + h 2 + k 3)
