class Container f where
  empty :: f a
  insert :: a -> f a -> f a
  toL :: f a -> [a]
  member :: Eq a => a -> f a -> Bool
  member x = elem x . toL
newtype Stack a = Stack [a]
data Queue a = Queue [a] [a]
instance Container Stack where
  empty = Stack []
  insert x (Stack xs) = Stack (x : xs)
  toL (Stack xs) = xs
instance Container Queue where
  empty = Queue [] []
  insert x (Queue f b) = Queue f (x : b)
  toL (Queue f b) = f ++ reverse b
fill :: Container f => f Int
fill = foldr insert empty [1, 2, 3]
digits c = foldl (\a d -> a * 10 + d) (fromEnum (member 2 c)) (toL c)
main = print (digits (fill :: Stack Int) + 2 * digits (fill :: Queue Int))
