module Shapes.Box where
data Shape = Shape Int Int
area (Shape w h) = w * h
perimeter (Shape w h) = 2 * (w + h)
