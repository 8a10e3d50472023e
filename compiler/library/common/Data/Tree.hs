module Data.Tree
  ( Tree (..), Forest, unfoldTree, unfoldForest, unfoldTreeM, unfoldForestM, unfoldTreeM_BF, unfoldForestM_BF
  , foldTree, flatten, levels, drawTree, drawForest
  ) where

import Base.Lifted
import Base.MonadKin
import Base.NFData
import Base.Read

data Tree a = Node {rootLabel :: a, subForest :: [Tree a]} deriving (Eq, Read, Show)

type Forest a = [Tree a]

instance Eq1 Tree where
  liftEq same (Node x xs) (Node y ys) = same x y && liftEq (liftEq same) xs ys

instance Ord1 Tree where
  liftCompare order (Node x xs) (Node y ys) = order x y <> liftCompare (liftCompare order) xs ys

instance Read1 Tree where
  liftReadsPrec one list precedence = readParen (precedence > 10) $ \text -> do
    (_, start) <- foldl readToken (readConstant ()) (words "Node { rootLabel =") text
    (x, rest) <- foldl readToken (one 0) (words ", subForest =") start
    (children, end) <- (liftReadList one list `readToken` "}") rest
    return (Node x children, end)

instance Show1 Tree where
  liftShowsPrec one list precedence (Node x children) = showParen (precedence > 10) $
    showString "Node {rootLabel = " . one 0 x . showString ", subForest = " . liftShowList one list children . ('}' :)

instance NFData a => NFData (Tree a) where
  rnf = elements

instance Functor Tree where
  fmap f (Node x children) = Node (f x) (map (fmap f) children)

instance Applicative Tree where
  pure x = Node x []
  functions <*> tree = functions >>= (`fmap` tree)

instance Monad Tree where
  Node x children >>= next = case next x of Node y grown -> Node y (grown ++ map (>>= next) children)

instance MonadZip Tree where
  mzipWith f (Node x xs) (Node y ys) = Node (f x y) (zipWith (mzipWith f) xs ys)

instance MonadFix Tree where
  mfix f = Node x (zipWith (\i _ -> mfix ((!! i) . subForest . f)) [0 ..] children)
    where
      Node x children = f x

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

unfoldTreeM_BF :: Monad m => (b -> m (a, [b])) -> b -> m (Tree a)
unfoldTreeM_BF grow seed = fmap head (unfoldForestM_BF grow [seed])

-- | Grows a whole level, then all below it, and shares those trees out among the level's nodes.
unfoldForestM_BF :: Monad m => (b -> m (a, [b])) -> [b] -> m (Forest a)
unfoldForestM_BF _ [] = return []
unfoldForestM_BF grow seeds = do
  level <- mapM grow seeds
  fmap (share level) (unfoldForestM_BF grow (concatMap snd level))
  where
    share [] _ = []
    share ((x, own) : later) trees = case splitAt (length own) trees of
      (children, rest) -> Node x children : share later rest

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
