class Shape a where
  area, sides :: a -> Int
  sides _ = 4
  describe :: a -> Int
  describe s = area s * 10 + sides s
data Square = Square Int
data Triangle = Triangle Int Int
instance Shape Square where area (Square n) = n * n
instance Shape Triangle where
  area (Triangle b h) = b * h `div` 2
  sides _ = 3
instance (Shape a, Shape b) => Shape (a, b) where
  area (a, b) = area a + area b
instance Shape a => Shape [a] where
  area = sum . map area
  sides = length
main = print (describe (Square 2) + describe (Triangle 4 3) + describe [(Square 1, [Triangle 2 2])])
