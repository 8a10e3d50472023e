pair = (let a = 1; b = 2 in a + b, case 3 of n -> n + 1)
list = [case x of { 1 -> 10; _ -> 20 } | x <- [1, 2], let y = x, y > 0]
choose b = if case b of True -> False; False -> True then 100 else 200
nested = let f x = case x of
                     0 -> 1
                     _ -> 2 in f 0 + f 1
inCase = case let z = 5 in z of 5 -> 1000
main = print (fst pair + snd pair + sum list + choose False + nested + inCase)
