f all@(x : rest@(y : _)) = length all + length rest + x + y
f [x] = x
f [] = 0
g "hi" = 1
g ('h' : _) = 2
g "" = 3
g _ = 4
h (0, _) = 1
h (_, 0) = 2
h (a, b) | a == b = 3
h _ = 4
main = print (f [1, 2, 3] + f [9] + foldl (\a n -> 4 * a + n) 0 (map g ["hi", "hit", "", "x"] ++ map h [(0, 0), (1, 0)]) + h (2, 2))
