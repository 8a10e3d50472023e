same :: a -> a -> Bool
same x y = x == y -- wrong
smaller :: Eq a => a -> a -> Bool
smaller x y = x < y -- wrong
main = print (same 'a' 'b', smaller 'a' 'b')
