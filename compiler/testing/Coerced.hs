import Unsafe.Coerce

data Any

measure :: Int -> Bool -> Any -> Int
measure n isInt x
  | n > 0 = measure (n - 1) isInt x
  | isInt = unsafeCoerce x + 1
  | otherwise = length (unsafeCoerce x :: [Int])

main :: IO ()
main = print (10 * measure 3 True (unsafeCoerce (4 :: Int)) + measure 3 False (unsafeCoerce [1, 2, 3 :: Int]))
