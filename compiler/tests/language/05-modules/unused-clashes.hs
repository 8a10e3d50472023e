module Main (main) where
import Shapes.Box
import Shapes.Square
filter = 5
main = print (Main.filter + perimeter (Shapes.Box.Shape 1 2) + length (Prelude.filter odd [1, 2, 3]))
