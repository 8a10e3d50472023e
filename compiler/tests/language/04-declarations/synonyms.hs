type Pair a = (a, a)
type List = []
type Op a = a -> a -> a
type Const a b = a
type Apply f a = f a
data Rose = Rose Int Forest
type Forest = List Rose
add :: Op (Pair Int)
add (a, b) (c, d) = (a + c, b + d)
total :: Const Rose Bool -> Apply Maybe Int
total (Rose n rs) = fmap ((+ n) . sum) (mapM total rs)
main = print (uncurry (*) (add (1, 2) (3, 4)) + maybe 0 id (total (Rose 1 [Rose 2 [], Rose 3 []])))
