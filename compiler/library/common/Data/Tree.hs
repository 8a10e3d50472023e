module Data.Tree
  ( Tree (..), Forest, unfoldTree, unfoldForest, unfoldTreeM, unfoldForestM, foldTree, flatten, levels
  , drawTree, drawForest
  ) where

import Base.NFData

data Tree a = Node {rootLabel :: a, subForest :: [Tree a]} deriving (Eq, Read, Show)

type Forest a = [Tree a]

instance NFData a => NFData (Tree a) where
  rnf = elements

instance Functor Tree where
  fmap f (Node x children) = Node (f x) (map (fmap f) children)

instance Applicative Tree where
  pure x = Node x []
  functions <*> tree = functions >>= (`fmap` tree)

instance Monad Tree where
  Node x children >>= next = case next x of Node y grown -> Node y (grown ++ map (>>= next) children)

instance Foldable Tree where
  foldr f end (Node x children) = f x (foldr (flip (foldr f)) end children)

instance Traversable Tree where
  traverse f (Node x children) = Node <$> f x <*> traverse (traverse f) children

unfoldTree :: (b -> (a, [b])) -> b -> Tree a
unfoldTree grow seed = let (x, seeds) = grow seed in Node x (unfoldForest grow seeds)

unfoldForest :: (b -> (a, [b])) -> [b] -> Forest a
unfoldForest = map . unfoldTree

unfoldTreeM :: Monad m => (b -> m (a, [b])) -> b -> m (Tree a)
unfoldTreeM grow seed = grow seed >>= \(x, seeds) -> fmap (Node x) (unfoldForestM grow seeds)

unfoldForestM :: Monad m => (b -> m (a, [b])) -> [b] -> m (Forest a)
unfoldForestM = mapM . unfoldTreeM

foldTree :: (a -> [b] -> b) -> Tree a -> b
foldTree f (Node x children) = f x (map (foldTree f) children)

flatten :: Tree a -> [a]
flatten = foldr (:) []

levels :: Tree a -> [[a]]
levels tree = from [tree]
  where
    from [] = []
    from trees = map rootLabel trees : from (concatMap subForest trees)

drawTree :: Tree String -> String
drawTree = unlines . foldTree (\label children -> lines label ++ branches children)
  where
    branches [] = []
    branches [child] = hung "`- " "   " child
    branches (child : later) = hung "+- " "|  " child ++ branches later
    hung first others child = "|" : zipWith (++) (first : repeat others) child

drawForest :: Forest String -> String
drawForest = unlines . map drawTree
