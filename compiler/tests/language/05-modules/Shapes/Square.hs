module Shapes.Square where
data Shape = Shape Int
area (Shape n) = n * n
