{-# LANGUAGE GADTs, RankNTypes, ScopedTypeVariables, BangPatterns, TypeOperators #-}
-- In each of these a variable is a number in one branch and something else in another.
data Tag a where
  TInt :: Tag Int
  TAge :: Tag Age
  TDouble :: Tag Double
  TList :: Tag [Int]
  TFun :: Tag ([Int] -> [Int])

newtype Age = Age Int

data Pair a = Pair (Tag a) a

data Some = forall a. Some (Tag a) a

hide :: Int -> Tag a -> Tag a
hide n t = if n <= 0 then t else hide (n - 1) t

argument :: Int -> Tag a -> a -> Int
argument n t x | n > 0 = argument (n - 1) t x
argument _ TInt x = x + x + x
argument _ TAge (Age n) = n * n
argument _ TDouble d = truncate (d + d)
argument _ TList xs = length xs
argument _ TFun f = length (f [])

annotated :: Int -> Tag a -> a -> Int
annotated k TInt (n :: Int) = if k > 0 then annotated (k - 1) TInt n else n + n
annotated k TAge (Age years) = years + years + k
annotated k TList xs = case xs of [] -> k; _ : _ -> annotated k TList (tail xs)
annotated k _ !_ = k

unwrapped :: Int -> Tag a -> a -> Int
unwrapped k TAge (Age years) = if k > 0 then unwrapped (k - 1) TAge (Age years) else years + years
unwrapped k t !other = if k > 0 then unwrapped (k - 1) t other else 1

field :: Pair a -> Int
field (Pair TAge (Age n)) = n + n + n + n
field (Pair TInt n) = n + n + n
field (Pair TList xs) = length xs
field (Pair _ !_) = 0

existential :: Some -> Int
existential (Some TAge (Age n)) = n + n + n + n
existential (Some TList xs) = length xs
existential (Some _ !_) = 0

result :: Int -> Tag a -> a
result n t | n > 0 = result (n - 1) t
result _ TInt = 7
result _ TAge = Age 8
result _ TDouble = 2.5
result _ TList = [1, 2, 3]
result _ TFun = (1 :)

bound :: forall a. Tag a -> Int
bound t = x `seq` case hide 2 t of
  TInt -> x + x
  TList -> length x + length x
  _ -> 0
  where
    x :: a
    x = result 3 t

whenInt :: Tag a -> (a ~ Int => Int) -> Int -> Int
whenInt TInt yes _ = yes
whenInt _ _ no = no

given :: Int -> Tag a -> a -> Int
given n t !x = if n > 0 then given (n - 1) t x else whenInt t (x + x) 9

uses :: Tag a -> [Int]
uses tag =
  [argument 3 t x, annotated 3 t x, unwrapped 3 t x, field (Pair t x), existential (Some t x), bound t, given 3 t x]
  where
    t = hide 3 tag
    x = result 3 t

main :: IO ()
main = do
  mapM_ print [uses TInt, uses TAge, uses TDouble, uses TList, uses TFun]
  print (argument 0 (hide 3 TFun) (1 :))
