-- | The functions that the Prelude has for any Foldable, for lists alone.
module GHC.List (module Base.List, notElem, iterate', scanl', uncons) where

import Base.List
import Data.List (iterate', scanl', uncons)
import Prelude (Bool, Eq, not)

infix 4 `notElem`

notElem :: Eq a => a -> [a] -> Bool
notElem x xs = not (x `elem` xs)
