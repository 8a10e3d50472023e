data Nested a = Flat a | Nest (Nested [a])
depth (Flat _) = 0
depth (Nest n) = 1 + depth n -- wrong
main = print (depth (Flat 'a'))
