{-# LANGUAGE LambdaCase, TupleSections #-}
weigh = \case
  (a, Nothing, c) | a > c -> a
                  | otherwise -> c
  (a, Just b, c) -> a * b - c
main = print (sum (map weigh [(1,,2) Nothing, (,Just 10,) 3 4, (5,,) (Just 100) 0]))
