a :: Maybe -- wrong
a = undefined
b :: Int Int -- wrong
b = undefined
data T f = T (f Int) f -- wrong
instance Functor Int -- wrong
main = print (a, b)
