import Control.Exception
data R = A { x :: Int, y :: Int } | B
class C a where missing :: a -> Int
instance C R
attempt name value = (evaluate value >> putStrLn (name ++ " has a value")) `catch` \e -> const (putStrLn (name ++ " fails")) (e :: SomeException)
main = do
  attempt "case" (case B of A {} -> 1)
  attempt "guards" (let f n | n > 0 = 1 in f 0)
  attempt "lambda" ((\(Just n) -> n + 1) Nothing)
  attempt "whole pattern binding" (let (a, [b]) = (1, "") in a)
  attempt "selector" (x B)
  attempt "update" ((id B) { x = 1 })
  attempt "absent field" (y A { x = 1 })
  attempt "present field" (x A { x = 1 })
  attempt "method" (missing B)
