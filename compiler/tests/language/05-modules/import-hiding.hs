import Prelude hiding (Just, map, Either (..))
import qualified Prelude
import Stack hiding (Red, Size (..), push)
data Either = Left | Just Int | Red
map (Just n) = n
size = 10
main = print (map (Just 1) + size + maybe 0 id (Prelude.Just 100) + sum (Prelude.map (+ 1) [999]))
