data T = T
main = print [Just (1, T)] -- wrong
