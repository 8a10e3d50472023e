data Tree a = Leaf | Node (Tree a) a (Tree a)
instance Functor Tree where
  fmap _ Leaf = Leaf
  fmap f (Node l x r) = Node (fmap f l) (f x) (fmap f r)
instance Foldable Tree where
  foldMap _ Leaf = mempty
  foldMap f (Node l x r) = foldMap f l <> f x <> foldMap f r
instance Traversable Tree where
  traverse _ Leaf = pure Leaf
  traverse f (Node l x r) = Node <$> traverse f l <*> f x <*> traverse f r
tree = Node (Node Leaf 1 Leaf) 2 (Node Leaf 3 Leaf) :: Tree Int
main = print (sum tree + 10 * length tree + 100 * maximum (fmap negate tree) + foldr (-) 0 tree + 1000 * length (traverse (\x -> [x, x]) tree))
