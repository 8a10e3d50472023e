data Shape = Circle Int | | Square { side :: Int } -- wrong
area :: Shape -> Int
area (Circle r) = 3 * r * r
area s@Square {} = side s * side s
instance Eq Shape where a == b = area a == area b
main = print (Circle 1 == Square 2, Circle 3)
