class Vector v where
  infixl 6 <+>
  infixl 7 .*
  (<+>) :: v -> v -> v
  (.*) :: Int -> v -> v
  1 .* v = v
  n .* v = v <+> (n - 1) .* v
instance Vector Int where (<+>) = (+)
instance (Vector a, Vector b) => Vector (a, b) where
  (a, b) <+> (c, d) = (a <+> c, b <+> d)
main = print (uncurry (-) ((1, 2) <+> 3 .* (10, 1) :: (Int, Int)))
