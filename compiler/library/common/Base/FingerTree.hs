-- | 2-3 finger trees measured by size (Hinze and Paterson 2006), of which Seq is made.
--
-- The paper's types keep all the nodes of a level at one depth. Here that is only an invariant, so that no function
-- needs a dictionary to measure a node. The middle of a tree is lazy, which the amortised bounds rely on.
module Base.FingerTree
  ( Tree (..), Digit (..), Node (..), size, cons, snoc, uncons, unsnoc, append, at, splitAround, adjustAt
  , mapFrom, foldrTree, foldlTree, traverseTree, mirror, copies, tabulate, suffixes, prefixes
  ) where

import Base.Monad (liftA2)

data Tree a = Nil | Single (Node a) | Deep !Int (Digit a) (Tree a) (Digit a)

data Digit a
  = One (Node a)
  | Two (Node a) (Node a)
  | Three (Node a) (Node a) (Node a)
  | Four (Node a) (Node a) (Node a) (Node a)

data Node a = Leaf a | Node2 !Int (Node a) (Node a) | Node3 !Int (Node a) (Node a) (Node a)

size :: Tree a -> Int
size Nil = 0
size (Single a) = weight a
size (Deep n _ _ _) = n

weight :: Node a -> Int
weight (Leaf _) = 1
weight (Node2 n _ _) = n
weight (Node3 n _ _ _) = n

width :: Digit a -> Int
width (One a) = weight a
width (Two a b) = weight a + weight b
width (Three a b c) = weight a + weight b + weight c
width (Four a b c d) = weight a + weight b + weight c + weight d

node2 :: Node a -> Node a -> Node a
node2 a b = Node2 (weight a + weight b) a b

node3 :: Node a -> Node a -> Node a -> Node a
node3 a b c = Node3 (weight a + weight b + weight c) a b c

deep :: Digit a -> Tree a -> Digit a -> Tree a
deep front middle back = Deep (width front + size middle + width back) front middle back

children :: Node a -> Digit a
children (Node2 _ a b) = Two a b
children (Node3 _ a b c) = Three a b c

nodes :: Digit a -> [Node a]
nodes (One a) = [a]
nodes (Two a b) = [a, b]
nodes (Three a b c) = [a, b, c]
nodes (Four a b c d) = [a, b, c, d]

digit :: [Node a] -> Digit a
digit [a] = One a
digit [a, b] = Two a b
digit [a, b, c] = Three a b c
digit [a, b, c, d] = Four a b c d

-- | A node like the given one, with other children of the same sizes.
refilled :: Node a -> [Node b] -> Node b
refilled (Node2 n _ _) [a, b] = Node2 n a b
refilled (Node3 n _ _ _) [a, b, c] = Node3 n a b c

fromNodes :: [Node a] -> Tree a
fromNodes = foldr cons Nil

-- | Evaluating the old middle keeps suspensions from piling up in it.
cons :: Node a -> Tree a -> Tree a
cons a Nil = Single a
cons a (Single b) = Deep (weight a + weight b) (One a) Nil (One b)
cons a (Deep n front middle back) = case front of
  One b -> Deep (n + weight a) (Two a b) middle back
  Two b c -> Deep (n + weight a) (Three a b c) middle back
  Three b c d -> Deep (n + weight a) (Four a b c d) middle back
  Four b c d e -> middle `seq` Deep (n + weight a) (Two a b) (cons (node3 c d e) middle) back

snoc :: Tree a -> Node a -> Tree a
snoc Nil a = Single a
snoc (Single b) a = Deep (weight a + weight b) (One b) Nil (One a)
snoc (Deep n front middle back) a = case back of
  One b -> Deep (n + weight a) front middle (Two b a)
  Two c b -> Deep (n + weight a) front middle (Three c b a)
  Three d c b -> Deep (n + weight a) front middle (Four d c b a)
  Four e d c b -> middle `seq` Deep (n + weight a) front (snoc middle (node3 e d c)) (Two b a)

-- | Each takes what to give for an empty tree, and what to make of the node at that end and the rest.
uncons, unsnoc :: b -> (Node a -> Tree a -> b) -> Tree a -> b
uncons none _ Nil = none
uncons _ some (Single a) = some a Nil
uncons _ some (Deep n front middle back) = case front of
  One a -> some a (borrowFront (n - weight a) middle back)
  Two a b -> some a (Deep (n - weight a) (One b) middle back)
  Three a b c -> some a (Deep (n - weight a) (Two b c) middle back)
  Four a b c d -> some a (Deep (n - weight a) (Three b c d) middle back)
unsnoc none _ Nil = none
unsnoc _ some (Single a) = some a Nil
unsnoc _ some (Deep n front middle back) = case back of
  One a -> some a (borrowBack (n - weight a) front middle)
  Two b a -> some a (Deep (n - weight a) front middle (One b))
  Three c b a -> some a (Deep (n - weight a) front middle (Two c b))
  Four d c b a -> some a (Deep (n - weight a) front middle (Three d c b))

-- | A tree of this size that has lost one of its digits.
borrowFront :: Int -> Tree a -> Digit a -> Tree a
borrowFront n middle back = uncons (fromNodes (nodes back)) (\a rest -> Deep n (children a) rest back) middle

borrowBack :: Int -> Digit a -> Tree a -> Tree a
borrowBack n front middle = unsnoc (fromNodes (nodes front)) (\a rest -> Deep n front rest (children a)) middle

-- | `deep`, where one digit may be empty.
deepFront :: [Node a] -> Tree a -> Digit a -> Tree a
deepFront [] middle back = borrowFront (size middle + width back) middle back
deepFront front middle back = deep (digit front) middle back

deepBack :: Digit a -> Tree a -> [Node a] -> Tree a
deepBack front middle [] = borrowBack (width front + size middle) front middle
deepBack front middle back = deep front middle (digit back)

append :: Tree a -> Tree a -> Tree a
append one = around one []
  where
    around Nil between other = foldr cons other between
    around first between Nil = foldl snoc first between
    around (Single a) between other = cons a (foldr cons other between)
    around first between (Single a) = snoc (foldl snoc first between) a
    around (Deep _ front middle back) between (Deep _ front' middle' back') =
      deep front (around middle (grouped (nodes back ++ between ++ nodes front')) middle') back'
    grouped [a, b] = [node2 a b]
    grouped [a, b, c] = [node3 a b c]
    grouped [a, b, c, d] = [node2 a b, node2 c d]
    grouped (a : b : c : rest) = node3 a b c : grouped rest

-- | Hands on the element at an index within the tree, without evaluating it.
at :: (a -> b) -> Int -> Tree a -> b
at found i (Single a) = inNode found i a
at found i (Deep n front middle back)
  | i < before = inDigit found i front
  | i < through = at found (i - before) middle
  | otherwise = inDigit found (i - through) back
  where
    before = width front
    through = n - width back

inDigit :: (a -> b) -> Int -> Digit a -> b
inDigit found i (One a) = inNode found i a
inDigit found i (Two a b) = inTwo found i a b
inDigit found i (Three a b c) = inThree found i a b c
inDigit found i (Four a b c d) = let n = weight a in if i < n then inNode found i a else inThree found (i - n) b c d

inNode :: (a -> b) -> Int -> Node a -> b
inNode found _ (Leaf x) = found x
inNode found i (Node2 _ a b) = inTwo found i a b
inNode found i (Node3 _ a b c) = inThree found i a b c

inTwo :: (a -> b) -> Int -> Node a -> Node a -> b
inTwo found i a b = let n = weight a in if i < n then inNode found i a else inNode found (i - n) b

inThree :: (a -> b) -> Int -> Node a -> Node a -> Node a -> b
inThree found i a b c = let n = weight a in if i < n then inNode found i a else inTwo found (i - n) b c

-- | The node of the top level that holds an index within the tree, with all before it and all after it.
splitAround :: Int -> Tree a -> (Tree a, Node a, Tree a)
splitAround _ (Single a) = (Nil, a, Nil)
splitAround i (Deep n front middle back)
  | i < before = case among i (nodes front) of (as, a, bs) -> (fromNodes as, a, deepFront bs middle back)
  | i < through = case splitAround (i - before) middle of
      (left, node, right) -> case among (i - before - size left) (nodes (children node)) of
        (as, a, bs) -> (deepBack front left as, a, deepFront bs right back)
  | otherwise = case among (i - through) (nodes back) of (as, a, bs) -> (deepBack front middle as, a, fromNodes bs)
  where
    before = width front
    through = n - width back

among :: Int -> [Node a] -> ([Node a], Node a, [Node a])
among i (a : rest)
  | i < weight a = ([], a, rest)
  | otherwise = case among (i - weight a) rest of (as, found, bs) -> (a : as, found, bs)

-- | Replaces the leaf at an index within the tree. The path to it is evaluated, so that updates do not pile up.
adjustAt :: (a -> Node a) -> Int -> Tree a -> Tree a
adjustAt change = tree
  where
    tree i (Single a) = Single $! node i a
    tree i (Deep n front middle back)
      | i < before = (Deep n $! finger i front) middle back
      | i < through = (Deep n front $! tree (i - before) middle) back
      | otherwise = Deep n front middle $! finger (i - through) back
      where
        before = width front
        through = n - width back
    finger i (One a) = One $! node i a
    finger i (Two a b) = two Two i a b
    finger i (Three a b c) = three Three i a b c
    finger i (Four a b c d) = if i < weight a then (Four $! node i a) b c d else three (Four a) (i - weight a) b c d
    node _ (Leaf x) = change x
    node i (Node2 n a b) = pair (Node2 n) i a b
    node i (Node3 n a b c) = if i < weight a then (Node3 n $! node i a) b c else pair (Node3 n a) (i - weight a) b c
    pair make i a b = if i < weight a then (make $! node i a) b else make a $! node (i - weight a) b
    two make i a b = if i < weight a then (make $! node i a) b else make a $! node (i - weight a) b
    three make i a b c = if i < weight a then (make $! node i a) b c else two (make a) (i - weight a) b c

-- | Maps with the index of each element, given that of the first.
mapFrom :: (Int -> a -> b) -> Int -> Tree a -> Tree b
mapFrom f = tree
  where
    tree _ Nil = Nil
    tree i (Single a) = Single (node i a)
    tree i (Deep n front middle back) =
      Deep n (finger i front) (tree (i + width front) middle) (finger (i + n - width back) back)
    finger i = digit . each i . nodes
    each _ [] = []
    each i (a : rest) = node i a : each (i + weight a) rest
    node i (Leaf x) = Leaf (f i x)
    node i (Node2 n a b) = Node2 n (node i a) (node (i + weight a) b)
    node i (Node3 n a b c) = Node3 n (node i a) (node (i + weight a) b) (node (i + n - weight c) c)

instance Functor Tree where
  fmap _ Nil = Nil
  fmap f (Single a) = Single (fmap f a)
  fmap f (Deep n front middle back) = Deep n (fmap f front) (fmap f middle) (fmap f back)

instance Functor Digit where
  fmap f (One a) = One (fmap f a)
  fmap f (Two a b) = Two (fmap f a) (fmap f b)
  fmap f (Three a b c) = Three (fmap f a) (fmap f b) (fmap f c)
  fmap f (Four a b c d) = Four (fmap f a) (fmap f b) (fmap f c) (fmap f d)

instance Functor Node where
  fmap f (Leaf x) = Leaf (f x)
  fmap f (Node2 n a b) = Node2 n (fmap f a) (fmap f b)
  fmap f (Node3 n a b c) = Node3 n (fmap f a) (fmap f b) (fmap f c)

foldrTree :: (a -> b -> b) -> b -> Tree a -> b
foldrTree f = flip tree
  where
    tree Nil end = end
    tree (Single a) end = node a end
    tree (Deep _ front middle back) end = finger front (tree middle (finger back end))
    finger (One a) end = node a end
    finger (Two a b) end = node a (node b end)
    finger (Three a b c) end = node a (node b (node c end))
    finger (Four a b c d) end = node a (node b (node c (node d end)))
    node (Leaf x) end = f x end
    node (Node2 _ a b) end = node a (node b end)
    node (Node3 _ a b c) end = node a (node b (node c end))

foldlTree :: (b -> a -> b) -> b -> Tree a -> b
foldlTree f = tree
  where
    tree start Nil = start
    tree start (Single a) = node start a
    tree start (Deep _ front middle back) = finger (tree (finger start front) middle) back
    finger start (One a) = node start a
    finger start (Two a b) = node (node start a) b
    finger start (Three a b c) = node (node (node start a) b) c
    finger start (Four a b c d) = node (node (node (node start a) b) c) d
    node start (Leaf x) = f start x
    node start (Node2 _ a b) = node (node start a) b
    node start (Node3 _ a b c) = node (node (node start a) b) c

traverseTree :: Applicative f => (a -> f b) -> Tree a -> f (Tree b)
traverseTree f = tree
  where
    tree Nil = pure Nil
    tree (Single a) = fmap Single (node a)
    tree (Deep n front middle back) = liftA2 (Deep n) (finger front) (tree middle) <*> finger back
    finger = fmap digit . traverse node . nodes
    node (Leaf x) = fmap Leaf (f x)
    node (Node2 n a b) = liftA2 (Node2 n) (node a) (node b)
    node (Node3 n a b c) = liftA2 (Node3 n) (node a) (node b) <*> node c

mirror :: Tree a -> Tree a
mirror tree = case tree of
  Nil -> Nil
  Single a -> Single (node a)
  Deep n front middle back -> Deep n (finger back) (mirror middle) (finger front)
  where
    finger = digit . reverse . map node . nodes
    node (Node2 n a b) = Node2 n (node b) (node a)
    node (Node3 n a b c) = Node3 n (node c) (node b) (node a)
    node leaf = leaf

-- | How two or more nodes are laid out: the length of the front digit, the number of triples in the middle, and the
-- length of the back digit.
layout :: Int -> (Int, Int, Int)
layout count
  | count <= 8 = let half = count `quot` 2 in (half, 0, count - half)
  | otherwise = case (count - 6) `quotRem` 3 of
      (triples, spare) -> (if spare > 0 then 4 else 3, triples, if spare > 1 then 4 else 3)

-- | Each level shares one node, so this takes logarithmic time and space.
copies :: Int -> Node a -> Tree a
copies 0 _ = Nil
copies 1 a = Single a
copies count a = case layout count of
  (front, triples, back) -> deep (digit (replicate front a)) (copies triples (node3 a a a)) (digit (replicate back a))

-- | Takes the size of a node, the number of nodes, the first index, and how to make the node that starts at an index.
tabulate :: Int -> Int -> Int -> (Int -> Node a) -> Tree a
tabulate _ 0 _ _ = Nil
tabulate _ 1 from make = Single (make from)
tabulate step count from make = case layout count of
  (front, triples, back) ->
    let middle = tabulate (3 * step) triples (from + front * step) triple
     in Deep (count * step) (finger from front) middle (finger (from + (count - back) * step) back)
  where
    finger start n = digit [make (start + k * step) | k <- [0 .. n - 1]]
    triple i = Node3 (3 * step) (make i) (make (i + step)) (make (i + step + step))

-- | Replaces each node of the top level by one of the same size, made from it and the tree of all that follow it.
suffixes :: (Node a -> Tree a -> Node b) -> Tree a -> Tree b
suffixes _ Nil = Nil
suffixes f (Single a) = Single (f a Nil)
suffixes f (Deep n front middle back) =
  Deep n (digit (each (\as -> deepFront as middle back) front)) (suffixes inner middle) (digit (each fromNodes back))
  where
    inner node later = refilled node (each (\as -> deepFront as later back) (children node))
    each rest = go . nodes
      where
        go [] = []
        go (a : as) = f a (rest as) : go as

-- | The same with the tree of all that precede it.
prefixes :: (Tree a -> Node a -> Node b) -> Tree a -> Tree b
prefixes _ Nil = Nil
prefixes f (Single a) = Single (f Nil a)
prefixes f (Deep n front middle back) =
  Deep n (digit (each fromNodes front)) (prefixes inner middle) (digit (each (deepBack front middle) back))
  where
    inner earlier node = refilled node (each (deepBack front earlier) (children node))
    each rest = go [] . nodes
      where
        go _ [] = []
        go as (a : later) = f (rest as) a : go (as ++ [a]) later
