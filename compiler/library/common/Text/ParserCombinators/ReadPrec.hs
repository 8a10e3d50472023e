module Text.ParserCombinators.ReadPrec (module Text.Read) where

import Text.Read
  ( Prec, ReadPrec, choice, get, lift, look, minPrec, pfail, prec, readP_to_Prec, readPrec_to_P, readPrec_to_S
  , readS_to_Prec, reset, step, (+++), (<++) )
