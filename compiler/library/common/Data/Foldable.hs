module Data.Foldable
  ( Foldable (..), foldrM, foldlM, traverse_, for_, sequenceA_, asum, mapM_, forM_, sequence_, msum
  , concat, concatMap, and, or, any, all, maximumBy, minimumBy, notElem, find
  ) where

import Base.Foldable
import Base.Monad

foldlM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldlM f start t = steps start (toList t)
  where
    steps acc [] = return acc
    steps acc (x : xs) = f acc x >>= \next -> steps next xs

foldrM :: (Foldable t, Monad m) => (a -> b -> m b) -> b -> t a -> m b
foldrM f end t = foldlM (flip f) end (foldl (flip (:)) [] t)

traverse_ :: (Foldable t, Applicative f) => (a -> f b) -> t a -> f ()
traverse_ f = foldr (\x rest -> f x *> rest) (pure ())

for_ :: (Foldable t, Applicative f) => t a -> (a -> f b) -> f ()
for_ t f = traverse_ f t

forM_ :: (Foldable t, Monad m) => t a -> (a -> m b) -> m ()
forM_ t f = mapM_ f t

sequenceA_ :: (Foldable t, Applicative f) => t (f a) -> f ()
sequenceA_ = foldr (*>) (pure ())

asum :: (Foldable t, Alternative f) => t (f a) -> f a
asum = foldr (<|>) empty

msum :: (Foldable t, MonadPlus m) => t (m a) -> m a
msum = asum

-- | Of equals, the last is the greatest and the first is the least.
maximumBy, minimumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
maximumBy order t = case toList t of
  [] -> error "maximumBy: empty structure"
  first : others -> winner (\best x -> case order best x of { GT -> False; _ -> True }) first others
minimumBy order t = case toList t of
  [] -> error "minimumBy: empty structure"
  first : others -> winner (\best x -> case order best x of { GT -> True; _ -> False }) first others

-- | Passes the winner on. A function that returned it would leave one more indirection at each step.
winner :: (a -> a -> Bool) -> a -> [a] -> a
winner _ best [] = best
winner losesTo best (x : xs) = if best `losesTo` x then winner losesTo x xs else winner losesTo best xs

find :: Foldable t => (a -> Bool) -> t a -> Maybe a
find test t = search (toList t)
  where
    search [] = Nothing
    search (x : xs) = if test x then Just x else search xs
