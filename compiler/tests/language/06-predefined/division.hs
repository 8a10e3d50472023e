pairs = [(7, 2), (-7, 2), (7, -2), (-7, -2)]
digits f = foldl (\a (x, y) -> a * 7 + f x y) 0 pairs
main = print (digits div + 2 * digits mod - digits quot + 3 * digits rem + gcd 12 (-18) + lcm 4 6 + signum (-3) + abs (-9) :: Int)
