f x = if x then 1 -- wrong
g = [1, 2,, 3] -- wrong
h = f True + sum g
k = case h of -- wrong
main = print (h + k)
