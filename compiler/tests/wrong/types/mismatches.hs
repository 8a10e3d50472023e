a :: Int
a = True -- wrong
b = not 'x' -- wrong
c = ['a', "b"] -- wrong
d = if 'c' then 1 else 2 -- wrong
main = print (a + d, b, c)
