class Default a where def :: a
instance Default Int where def = 7
instance Default Bool where def = True
instance (Default a, Default b) => Default (a, b) where def = (def, def)
instance Default b => Default (a -> b) where def = const def
class Sum r where collect :: Int -> r
instance Sum Int where collect = id
instance (Integral a, Sum r) => Sum (a -> r) where collect n m = collect (n + fromIntegral m)
main = print (case def 'x' () of (n, (b, f)) -> if b then n + f "" + collect 1 (2 :: Int) (3 :: Integer) else 0 :: Int)
