module Facade (module Facade, module Stack, module S, Box.perimeter, Maybe (..), module Data.List) where
import Data.List (sort)
import qualified Shapes.Box as Box
import Shapes.Square as S
import Stack hiding (pop)
box = Box.Shape 2 3
