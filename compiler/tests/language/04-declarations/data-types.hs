data Tree a = Leaf | Node (Tree a) a (Tree a)
data Void
data Expr = Int :+ Expr | Int `Times` Expr | (:!) Int
infixr 5 :+, `Times`
insert x Leaf = Node Leaf x Leaf
insert x t@(Node l y r) = case compare x y of LT -> Node (insert x l) y r; EQ -> t; GT -> Node l y (insert x r)
flatten Leaf = []
flatten (Node l x r) = flatten l ++ x : flatten r
eval (a :+ b `Times` c) = (a + b) * eval c
eval (a :+ b) = a + eval b
eval (Times a b) = a * eval b
eval ((:!) a) = a
main = print (foldl (\a d -> a * 5 + d) 0 (flatten (foldr insert Leaf [3, 1, 4, 1, 2])) + eval (1 :+ 2 `Times` 3 :+ (:!) 4) + length ([] :: [Void]))
