data Perfect a = Zero a | Succ (Perfect (a, a)) deriving (Eq, Ord, Show)
wrap :: Show a => Int -> a -> String
wrap 0 x = show x
wrap n x = wrap (n - 1) [Just x]
main = do
  let tree n = Succ (Succ (Zero ((1, 2), (3, n))))
  print (tree 4)
  print (tree 4 == tree 4, compare (tree 4) (tree 5))
  putStrLn (wrap 3 'x')
