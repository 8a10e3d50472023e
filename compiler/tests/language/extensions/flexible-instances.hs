{-# LANGUAGE FlexibleContexts, FlexibleInstances #-}
class Weight a where weight :: a -> Int
instance Weight String where weight = length
instance Weight [Bool] where weight = sum . map fromEnum
instance Weight (Maybe Int, a) where weight = maybe 0 id . fst
newtype Wrap a = Wrap [[a]]
instance Weight [a] => Weight (Wrap [a]) where weight (Wrap x) = 10 * weight (concat (concat x))
twice :: Weight [a] => a -> Int
twice x = weight [x, x]
main = print (twice 'a' + twice False + weight (Wrap [[[True]]]) + weight (Just (100 :: Int), ()))
