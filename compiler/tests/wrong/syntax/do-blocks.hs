a = do { x <- getLine } -- wrong
b = do { let { x = 1 } } -- wrong
c = do {} -- wrong
main = do
  x = 1 -- wrong
  a >> b >> c
