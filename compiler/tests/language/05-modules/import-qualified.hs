import qualified Shapes.Box
import qualified Shapes.Square as S
import qualified Stack as S
import Shapes.Box as B (perimeter)
instance S.Size S.Shape where size = S.area
box = Shapes.Box.Shape 2 5
main = print (Shapes.Box.area box + S.size (S.Shape 10) + B.perimeter box + perimeter box + (9 S.+++ 3 S.+++ 1) + S.key (S.Entry 1 2) { S.key = 1000 })
