f x = if x then 'a' else "b" -- wrong
g (Just x) = x
g [] = 0 -- wrong
h x | 'y' = x -- wrong
main = print (f True, g Nothing, h 1)
