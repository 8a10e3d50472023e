data R = R { a :: Int, b :: Int -- wrong
f r = r { a = 1 -- wrong
g = let { x = 1; y = 2 -- wrong
main = print (a (f (R g 2)), missing) -- wrong
