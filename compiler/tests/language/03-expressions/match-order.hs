-- Matching goes top to bottom and left to right, and looks at no more than it must.
f _ False True = 1
f False True _ = 2
f _ _ False = 3
f _ _ _ = 4
g (_ : _) [] = 10
g _ _ = 20
main = print (f undefined False True + f False True undefined + f True False False + g [] undefined + case undefined of _ -> 100)
