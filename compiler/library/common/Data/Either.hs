module Data.Either (Either (..), either, lefts, rights, partitionEithers, isLeft, isRight, fromLeft, fromRight) where

lefts :: [Either a b] -> [a]
lefts list = [x | Left x <- list]

rights :: [Either a b] -> [b]
rights list = [y | Right y <- list]

partitionEithers :: [Either a b] -> ([a], [b])
partitionEithers [] = ([], [])
partitionEithers (first : rest) = either (\x -> (x : xs, ys)) (\y -> (xs, y : ys)) first
  where
    (xs, ys) = partitionEithers rest

isLeft, isRight :: Either a b -> Bool
isLeft (Left _) = True
isLeft (Right _) = False
isRight (Left _) = False
isRight (Right _) = True

fromLeft :: a -> Either a b -> a
fromLeft other = either id (const other)

fromRight :: b -> Either a b -> b
fromRight other = either (const other) id
