import qualified Prelude as P
import Prelude (print, (.))
main = print ((P.succ P.. P.succ.P.abs) (P.negate 3) P.+ 2 `P.max` 7 P.* (P.-) 5 3)
