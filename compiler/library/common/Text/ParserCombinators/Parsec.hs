module Text.ParserCombinators.Parsec (module Exported) where

import Text.Parsec.Error as Exported (ParseError, errorPos)
import Text.Parsec.Pos as Exported hiding (initialPos, newPos, updatePosChar, updatePosString)
import Text.ParserCombinators.Parsec.Char as Exported
import Text.ParserCombinators.Parsec.Combinator as Exported
import Text.ParserCombinators.Parsec.Prim as Exported
