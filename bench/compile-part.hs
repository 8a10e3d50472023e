-- One part of the program that compile.ts generates. In each copy, _N becomes the copy's number, and _P the one before.

data Expr_N
  = Number_N Int
  | Variable_N String
  | Add_N Expr_N Expr_N
  | Scale_N { factor_N :: Int, operand_N :: Expr_N }
  | Let_N String Expr_N Expr_N
  deriving (Eq, Show)

class Sized_N a where
  size_N :: a -> Int
  small_N :: a -> Bool
  small_N x = size_N x < 10

instance Sized_N Expr_N where
  size_N (Add_N a b) = 1 + size_N [a, b]
  size_N (Let_N _ a b) = 1 + size_N a + size_N b
  size_N e@Scale_N {} = 1 + size_N (operand_N e)
  size_N _ = 1

instance Sized_N a => Sized_N [a] where
  size_N = sum . map size_N

evaluate_N :: [(String, Int)] -> Expr_N -> Maybe Int
evaluate_N _ (Number_N n) = Just n
evaluate_N scope (Variable_N name) = lookup name scope
evaluate_N scope (Add_N a b) = (+) <$> evaluate_N scope a <*> evaluate_N scope b
evaluate_N scope (Scale_N k e) = fmap (* k) (evaluate_N scope e)
evaluate_N scope (Let_N name bound body) = do
  value <- evaluate_N scope bound
  evaluate_N ((name, value) : scope) body

simplify_N :: Expr_N -> Expr_N
simplify_N expr = case expr of
  Add_N (Number_N 0) b -> simplify_N b
  Add_N a b | a == b -> Scale_N 2 (simplify_N a)
  Scale_N k (Scale_N j e) -> Scale_N {factor_N = k * j, operand_N = e}
  _ -> expr

sort_N :: Ord a => [a] -> [a]
sort_N [] = []
sort_N (x : xs) = sort_N [y | y <- xs, y < x] ++ x : sort_N (filter (>= x) xs)

result_N :: Int -> Int
result_N seed
  | small_N tree = result_P (foldr (\v total -> (v + total) `mod` 997) (length (show tree)) (sort_N values))
  | otherwise = seed
  where tree = Let_N "x" (Number_N seed) (simplify_N (Add_N (Variable_N "y") (Variable_N "y")))
        values = [v | k <- [1 .. 5], Just v <- [evaluate_N [("y", seed - k)] tree]]
