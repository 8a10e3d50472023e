f x = (x + -- wrong
g y = missing y -- wrong
h :: Int
h = "text" -- wrong
data T = T Unknown -- wrong
k (T u) = u + f (g h)
main = print (k (T 1))
