{-# LANGUAGE GADTs, RankNTypes, TypeFamilies #-}
-- In each function here, one variable is a number in one branch and a list in another.
data Tag a where
  Number :: Tag Int
  Numbers :: Tag [Int]

size :: Tag a -> a -> Int
size Number x = x + 1
size Numbers x = length x

grow :: Tag a -> Int -> a -> a
grow tag n x
  | n == 0 = x
  | otherwise = grow tag (n - 1) next
  where
    next = step tag x

step :: Tag a -> a -> a
step tag x = case tag of
  Number -> x + x
  Numbers -> 1 : x

data Some = forall a. Some (Tag a) a

total :: [Some] -> Int
total [] = 0
total (Some tag x : rest) = size tag (grow tag 3 x) + total rest

type family Holder a
type instance Holder Int = Int
type instance Holder [Int] = [Int]

held :: Tag a -> Holder a -> Int
held Number x = x - 1
held Numbers x = sum x

many :: Int -> [Some]
many n = if n == 0 then [] else Some Number n : Some Numbers [n, n] : many (n - 1)

main :: IO ()
main = print (total (many 5) + held Number 8 + held Numbers [1, 2])
