compose = foldr (\f g x -> f (g x)) (\x -> x)
main = print ((\(a, b) [c] ~(Just d) _ -> a + b + c + d) (1, 2) [3] (Just 4) undefined + compose [(+ 1), \x -> x * 2 + 1] 5 + (\x -> \x -> x) 1 200)
