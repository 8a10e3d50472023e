import Data.Array
data Colour = Red | Green | Blue deriving (Eq, Ord, Ix, Show)
data Cell = Cell Int Colour Bool deriving (Eq, Ord, Ix, Show)
main = do
  print (range (Red, Blue), index (Green, Blue) Blue, inRange (Red, Green) Blue)
  let ends = (Cell 1 Red False, Cell 2 Green True)
  print (take 3 (range ends), index ends (Cell 2 Red True), rangeSize ends)
  print (accumArray (+) 0 (Red, Blue) [(Red, 1), (Blue, 2), (Red, 3)])
