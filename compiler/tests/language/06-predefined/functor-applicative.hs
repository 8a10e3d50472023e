main = print (sum ((+) <$> [1, 2] <*> [10, 20]) + maybe 0 id (Just 1 *> Just 2 <* Just 3) + either id id (fmap (+ 1) (Right 5)) + snd (fmap (* 2) (1, 50)) + ((+) <*> (* 2)) 100 + sum (7 <$ "ab"))
