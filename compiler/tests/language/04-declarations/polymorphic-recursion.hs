data Nested a = Flat a | Nest (Nested (a, a))
class Total a where total :: a -> Int
instance Total Int where total = id
instance (Total a, Total b) => Total (a, b) where total (a, b) = total a + total b
sumNested :: Total a => Nested a -> Int
sumNested (Flat a) = total a
sumNested (Nest n) = sumNested n
grow :: Int -> a -> Nested a
grow 0 a = Flat a
grow n a = Nest (grow (n - 1) (a, a))
main = print (sumNested (grow 9 (3 :: Int)))
