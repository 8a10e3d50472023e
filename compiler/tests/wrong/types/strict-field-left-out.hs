data R = R { a :: !Int, b :: Int }
r = R { b = 1 } -- wrong
main = print (b r)
