{-# LANGUAGE RoleAnnotations #-}

-- | Weight-balanced search trees (Adams 1993, with the ratios 3 and 2 that Hirai and Yamamoto proved sound). Maps
-- and sets are both made of them.
module Base.Balanced
  ( Map (..), size, node, leaf, balance, link, glue, linkMaybe, takeMin, takeMax, splitLookup, alter, merged
  , mapMaybeWithKey, fromSorted, isBalanced
  ) where

-- | A node has its size, key, value and subtrees. All but the value are evaluated.
data Map k a = Tip | Bin Int k a (Map k a) (Map k a)

type role Map nominal representational

size :: Map k a -> Int
size Tip = 0
size (Bin n _ _ _ _) = n

node :: k -> a -> Map k a -> Map k a -> Map k a
node key x left right = let n = size left + size right + 1 in n `seq` Bin n key x left right

leaf :: k -> a -> Map k a
leaf key x = key `seq` Bin 1 key x Tip Tip

-- | Takes two sizes. The weight of a tree is one more than its size.
outweighs :: Int -> Int -> Bool
outweighs heavy light = heavy > 3 * light + 2

-- | A node of subtrees that were in balance until one of them gained or lost an element.
balance :: k -> a -> Map k a -> Map k a -> Map k a
balance key x left right
  | rights > 3 * lefts + 2 = turnLeft key x left right
  | lefts > 3 * rights + 2 = turnRight key x left right
  | otherwise = Bin (lefts + rights + 1) key x left right
  where
    lefts = size left
    rights = size right

turnLeft, turnRight :: k -> a -> Map k a -> Map k a -> Map k a
turnLeft key x left (Bin _ k y inner outer) = case inner of
  Bin n j z a b | n > 2 * size outer -> node j z (node key x left a) (node k y b outer)
  _ -> node k y (node key x left inner) outer
turnLeft key x left Tip = node key x left Tip
turnRight key x (Bin _ k y outer inner) right = case inner of
  Bin n j z a b | n > 2 * size outer -> node j z (node k y outer a) (node key x b right)
  _ -> node k y outer (node key x inner right)
turnRight key x Tip right = node key x Tip right

-- | A node of subtrees of any sizes.
link :: k -> a -> Map k a -> Map k a -> Map k a
link key x left right
  | Bin n k y inner outer <- right, n `outweighs` size left = balance k y (link key x left inner) outer
  | Bin n k y outer inner <- left, n `outweighs` size right = balance k y outer (link key x inner right)
  | otherwise = node key x left right

-- | Every key of the first is less than every key of the second.
glue :: Map k a -> Map k a -> Map k a
glue left right = maybe left (\((key, x), rest) -> link key x left rest) (takeMin right)

linkMaybe :: k -> Maybe a -> Map k a -> Map k a -> Map k a
linkMaybe key = maybe glue (link key)

takeMin, takeMax :: Map k a -> Maybe ((k, a), Map k a)
takeMin Tip = Nothing
takeMin (Bin _ key x left right) = case takeMin left of
  Nothing -> Just ((key, x), right)
  Just (least, rest) -> Just (least, balance key x rest right)
takeMax Tip = Nothing
takeMax (Bin _ key x left right) = case takeMax right of
  Nothing -> Just ((key, x), left)
  Just (greatest, rest) -> Just (greatest, balance key x left rest)

splitLookup :: Ord k => k -> Map k a -> (Map k a, Maybe a, Map k a)
splitLookup _ Tip = (Tip, Nothing, Tip)
splitLookup wanted (Bin _ key x left right) = case compare wanted key of
  LT -> case splitLookup wanted left of (below, found, above) -> (below, found, link key x above right)
  EQ -> (left, Just x, right)
  GT -> case splitLookup wanted right of (below, found, above) -> (link key x left below, found, above)

-- The next three put values in through a Maybe, which lets Data.Map.Strict evaluate them on the way.

alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter change wanted Tip = maybe Tip (leaf wanted) (change Nothing)
alter change wanted (Bin n key x left right) = case compare wanted key of
  LT -> balance key x (alter change wanted left) right
  EQ -> maybe (glue left right) (\y -> Bin n key y left right) (change (Just x))
  GT -> balance key x left (alter change wanted right)

mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey _ Tip = Tip
mapMaybeWithKey f (Bin _ key x left right) = linkMaybe key (f key x) (mapMaybeWithKey f left) (mapMaybeWithKey f right)

-- | Takes what to do with a key in both, with a part that only the first has, and with one that only the second has.
merged ::
  Ord k => (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c) -> Map k a -> Map k b -> Map k c
merged both firstOnly secondOnly = go
  where
    go Tip other = secondOnly other
    go one Tip = firstOnly one
    go (Bin _ key x left right) other = case splitLookup key other of
      (below, found, above) -> linkMaybe key (maybe (alone key x) (both key x) found) (go left below) (go right above)
    alone key x = case firstOnly (Bin 1 key x Tip Tip) of
      Tip -> Nothing
      Bin _ _ y _ _ -> Just y

-- | From keys that rise strictly.
fromSorted :: [(k, a)] -> Map k a
fromSorted pairs = fst (build (length pairs) pairs)
  where
    build n rest
      | n > 0, (left, (key, x) : later) <- build half rest, (right, unused) <- build (n - half - 1) later =
          key `seq` (Bin n key x left right, unused)
      | otherwise = (Tip, rest)
      where
        half = n `quot` 2

isBalanced :: Map k a -> Bool
isBalanced Tip = True
isBalanced (Bin n _ _ left right) =
  n == size left + size right + 1
    && not (size left `outweighs` size right || size right `outweighs` size left)
    && isBalanced left
    && isBalanced right
