{-# LANGUAGE RankNTypes, TypeFamilies #-}
-- No constructor is matched here, and still `x` is a number in one branch and a list in the other.
newtype Tag a = Tag (forall r. (a ~ Int => r) -> (a ~ [Int] => r) -> r)

size :: Int -> Tag a -> a -> Int
size n tag@(Tag choose) x = if n == 0 then choose (x + 1) (length x) else size (n - 1) tag x + 1

main :: IO ()
main = print (size 20 (Tag (\a _ -> a)) 4 + size 30 (Tag (\_ b -> b)) [1, 2, 3])
