f x = lenght x -- wrong
g = Jsut 1 -- wrong
h :: Intt -- wrong
h = 1
k :: Eqq a => a -> Bool -- wrong
k x = x == x
main = print (f "a" + h, k g)
