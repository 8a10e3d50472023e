-- | Big-endian Patricia trees (Okasaki and Gill 1998), of which IntMap and IntSet are made.
--
-- A node is described by the keys that it spans, so that a search needs comparisons only, and negative keys come
-- first. In `Bin middle reach left right`, the left side spans the `reach + 1` keys below `middle`, a power of two, and
-- the right side as many from `middle` on. Neither side is empty.
module Base.Patricia
  ( Key, IntMap (..), IntSet (..), bin, tipMaybe, insert, alter, mapMaybeWithKey, Meeting (..), meet, merged, fromSorted
  ) where

import Machine.Fork

type Key = Int

data IntMap a = Nil | Tip !Key a | Bin Int Int !(IntMap a) !(IntMap a)

newtype IntSet = IntSet (IntMap ())

-- | A node of sides that may be empty.
bin :: Int -> Int -> IntMap a -> IntMap a -> IntMap a
bin _ _ Nil right = right
bin _ _ left Nil = left
bin middle reach left right = Bin middle reach left right

-- | Joins two trees whose spans are apart, the lower first. Each comes with a key in its span.
link :: Key -> IntMap a -> Key -> IntMap a -> IntMap a
link low left high right = fork low high (\middle reach -> bin middle reach left right)

tipMaybe :: Key -> Maybe a -> IntMap a
tipMaybe key = maybe Nil (Tip key)

insert :: Key -> a -> IntMap a -> IntMap a
insert new x tree = case tree of
  Bin middle reach left right
    | new < middle ->
        if new < middle - reach - 1
          then link new (Tip new x) middle tree
          else Bin middle reach (insert new x left) right
    | new <= middle + reach -> Bin middle reach left (insert new x right)
    | otherwise -> link middle tree new (Tip new x)
  Tip key _
    | new == key -> Tip new x
    | new < key -> link new (Tip new x) key tree
    | otherwise -> link key tree new (Tip new x)
  Nil -> Tip new x

-- The next three put values in through a Maybe, which lets Data.IntMap.Strict evaluate them on the way.

alter :: (Maybe a -> Maybe a) -> Key -> IntMap a -> IntMap a
alter change wanted tree = case tree of
  Bin middle reach left right
    | wanted < middle ->
        if wanted < middle - reach - 1
          then addBeside change wanted middle tree
          else bin middle reach (alter change wanted left) right
    | wanted <= middle + reach -> bin middle reach left (alter change wanted right)
    | otherwise -> addBeside change wanted middle tree
  Tip key x
    | wanted == key -> tipMaybe key (change (Just x))
    | otherwise -> addBeside change wanted key tree
  Nil -> wanted `seq` tipMaybe wanted (change Nothing)

addBeside :: (Maybe a -> Maybe a) -> Key -> Key -> IntMap a -> IntMap a
addBeside change new key tree = case change Nothing of
  Nothing -> tree
  Just x -> if new < key then link new (Tip new x) key tree else link key tree new (Tip new x)

mapMaybeWithKey :: (Key -> a -> Maybe b) -> IntMap a -> IntMap b
mapMaybeWithKey _ Nil = Nil
mapMaybeWithKey f (Tip key x) = tipMaybe key (f key x)
mapMaybeWithKey f (Bin middle reach left right) = bin middle reach (mapMaybeWithKey f left) (mapMaybeWithKey f right)

-- | Takes what to do with a key in both, with a part that only the first has, and with one that only the second has.
merged ::
  (Key -> a -> b -> Maybe c) -> (IntMap a -> IntMap c) -> (IntMap b -> IntMap c) -> IntMap a -> IntMap b -> IntMap c
merged both firstOnly secondOnly = go
  where
    go one other = case meet one other of
      Neither -> Nil
      OnlyFirst -> firstOnly one
      OnlySecond -> secondOnly other
      Both key x y -> tipMaybe key (both key x y)
      Halves middle reach left left' right right' -> bin middle reach (go left left') (go right right')

-- | One step of a walk over two trees together.
data Meeting a b
  = Neither
  | OnlyFirst
  | OnlySecond
  | Both Key a b
  | -- | The least node that spans both trees, what each has on its left, and what each has on its right.
    Halves Int Int (IntMap a) (IntMap b) (IntMap a) (IntMap b)

meet :: IntMap a -> IntMap b -> Meeting a b
meet Nil Nil = Neither
meet Nil _ = OnlySecond
meet _ Nil = OnlyFirst
meet one@(Tip key x) other = case other of
  Tip key' y -> if key == key' then Both key x y else apart key one key' other
  _ -> withinSecond key one other
meet one other@(Tip key _) = withinFirst one key other
meet one@(Bin middle reach left right) other@(Bin middle' reach' left' right')
  | middle == middle' = Halves middle reach left left' right right'
  | reach < reach' = withinSecond middle one other
  | otherwise = withinFirst one middle' other

-- | One tree is at least as wide as the other, which comes with a key in its span.
withinFirst :: IntMap a -> Key -> IntMap b -> Meeting a b
withinFirst one@(Bin middle reach left right) key other
  | key < middle - reach - 1 || key > middle + reach = apart middle one key other
  | key < middle = Halves middle reach left other right Nil
  | otherwise = Halves middle reach left Nil right other

withinSecond :: Key -> IntMap a -> IntMap b -> Meeting a b
withinSecond key one other@(Bin middle reach left right)
  | key < middle - reach - 1 || key > middle + reach = apart key one middle other
  | key < middle = Halves middle reach one left Nil right
  | otherwise = Halves middle reach Nil left one right

apart :: Key -> IntMap a -> Key -> IntMap b -> Meeting a b
apart key one key' other
  | key < key' = fork key key' (\middle reach -> Halves middle reach one Nil Nil other)
  | otherwise = fork key' key (\middle reach -> Halves middle reach Nil other one Nil)

-- | From keys that rise strictly, in linear time.
fromSorted :: [(Key, a)] -> IntMap a
fromSorted [] = Nil
fromSorted ((first, x) : pairs) = fst (grow maxBound first (Tip first x) pairs)
  where
    -- Adds to a tree that holds `key` all the following pairs that are at most `limit`.
    grow limit key tree ((next, y) : rest)
      | next <= limit = fork key next $ \middle reach -> case grow (middle + reach) next (Tip next y) rest of
          (right, later) -> (grow limit key $! Bin middle reach tree right) later
    grow _ _ tree rest = (tree, rest)
