data R = R { count :: Int }
a = R { count = "none" } -- wrong
b r = r { count = 'x' } -- wrong
main = print (count a)
