data T where { T :: T } -- wrong
f :: (forall a. a -> a) -> Int -- wrong
f g = g 1
n = read @Int "1" -- wrong
main = print (f id + n)
