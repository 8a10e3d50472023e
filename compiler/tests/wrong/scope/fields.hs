data R = R { a :: Int, b :: Int } | S { c :: Int }
w = R { a = 1, a = 2 } -- wrong
x = R { c = 1 } -- wrong
y r = r { nowhere = 1 } -- wrong
z r = r { a = 1, c = 2 } -- wrong
main = print 1
