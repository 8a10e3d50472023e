data Shape = Circle { size :: Int } | Box { size, depth :: Int } | Dot
volume Box { size = s, depth = d } = s * d
volume Circle {} = 1
volume Dot {} = 0
box = Box { depth = 2, size = 3 }
main = print (volume box { size = 10 } + size (Circle 4) { size = 5 } + volume Dot + depth (Box { depth = 100 }) + volume box { size = 1 } { depth = 7 })
