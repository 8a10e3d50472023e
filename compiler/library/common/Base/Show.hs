{-# LANGUAGE NoImplicitPrelude, StandaloneDeriving #-}

-- | The class Show.
module Base.Show
  ( ShowS, Show (..), shows, showChar, showString, showParen, showListWith, showLitChar, controlNames
  ) where

import Base.Char
import Base.Classes
import Base.Function
import Base.Ints
import Base.List
import Base.Num
import Base.Types
import Machine.Integer

type ShowS = String -> String

class Show a where
  showsPrec :: Int -> a -> ShowS
  show :: a -> String
  showList :: [a] -> ShowS
  showsPrec _ x rest = show x ++ rest
  show x = showsPrec 0 x []
  showList xs rest = showListWith (showsPrec 0) xs rest

shows :: Show a => a -> ShowS
shows x rest = showsPrec 0 x rest

showChar :: Char -> ShowS
showChar = (:)

showString :: String -> ShowS
showString = (++)

showParen :: Bool -> ShowS -> ShowS
showParen needed inner rest = if needed then '(' : inner (')' : rest) else inner rest

showListWith :: (a -> ShowS) -> [a] -> ShowS
showListWith showItem items rest = case items of
  [] -> '[' : ']' : rest
  first : others -> '[' : showItem first (later others)
  where
    later [] = ']' : rest
    later (x : xs) = ',' : showItem x (later xs)

instance Show Int where
  showsPrec precedence n rest = if precedence <= 6 then showsInt n rest else showParen (n < 0) (showsInt n) rest
  show n = showsInt n []

instance Show Integer where
  showsPrec precedence n rest = showParen (precedence > 6 && n < 0) (showsInteger n) rest
  show n = showsInteger n []

instance Show Char where
  showsPrec _ c rest = if c == '\'' then "'\\''" ++ rest else '\'' : showLitChar c ('\'' : rest)
  showList text rest = '"' : foldr quoted ('"' : rest) text
    where
      quoted c later = if c == '"' then '\\' : '"' : later else showLitChar c later

instance Show a => Show [a] where
  showsPrec _ = showList

showLitChar :: Char -> ShowS
showLitChar c rest
  | c == '\\' = '\\' : '\\' : rest
  | c == '\DEL' = "\\DEL" ++ rest
  | '\DEL' <= c = '\\' : showsInt (ord c) (apartFrom isDigit rest)
  | ' ' <= c = c : rest
  | c == '\SO' = "\\SO" ++ apartFrom (== 'H') rest
  | '\a' <= c && c <= '\r' = '\\' : "abtnvfr" !! (ord c - ord '\a') : rest
  | otherwise = '\\' : controlNames !! ord c ++ rest

-- | Puts the empty escape before a character that would otherwise be read as part of the escape before it.
apartFrom :: (Char -> Bool) -> ShowS
apartFrom continues text = case text of
  c : _ | continues c -> '\\' : '&' : text
  _ -> text

-- | The names of the code points 0 to 32.
controlNames :: [String]
controlNames = words
  "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI \
  \DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP"

deriving instance Show Bool
deriving instance Show Ordering
deriving instance Show a => Show (Maybe a)
deriving instance (Show a, Show b) => Show (Either a b)
deriving instance Show a => Show (NonEmpty a)

instance Show () where
  showsPrec _ () rest = '(' : ')' : rest

showTuple :: [ShowS] -> ShowS
showTuple parts rest = '(' : foldr1 (\part later -> part . (',' :) . later) parts (')' : rest)

instance (Show a, Show b) => Show (a, b) where
  showsPrec _ (a, b) = showTuple [shows a, shows b]

instance (Show a, Show b, Show c) => Show (a, b, c) where
  showsPrec _ (a, b, c) = showTuple [shows a, shows b, shows c]

instance (Show a, Show b, Show c, Show d) => Show (a, b, c, d) where
  showsPrec _ (a, b, c, d) = showTuple [shows a, shows b, shows c, shows d]

instance (Show a, Show b, Show c, Show d, Show e) => Show (a, b, c, d, e) where
  showsPrec _ (a, b, c, d, e) = showTuple [shows a, shows b, shows c, shows d, shows e]

instance (Show a, Show b, Show c, Show d, Show e, Show f) => Show (a, b, c, d, e, f) where
  showsPrec _ (a, b, c, d, e, f) = showTuple [shows a, shows b, shows c, shows d, shows e, shows f]

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g) => Show (a, b, c, d, e, f, g) where
  showsPrec _ (a, b, c, d, e, f, g) = showTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g]

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h) => Show (a, b, c, d, e, f, g, h) where
  showsPrec _ (a, b, c, d, e, f, g, h) =
    showTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h]

instance
  (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i) =>
  Show (a, b, c, d, e, f, g, h, i) where
  showsPrec _ (a, b, c, d, e, f, g, h, i) =
    showTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i]

instance
  (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j) =>
  Show (a, b, c, d, e, f, g, h, i, j) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j) =
    showTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i, shows j]

instance
  (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k) =>
  Show (a, b, c, d, e, f, g, h, i, j, k) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k) =
    showTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i, shows j, shows k]

instance
  (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k, Show l) =>
  Show (a, b, c, d, e, f, g, h, i, j, k, l) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k, l) = showTuple
    [ shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h
    , shows i, shows j, shows k, shows l ]

instance
  (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k, Show l, Show m) =>
  Show (a, b, c, d, e, f, g, h, i, j, k, l, m) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k, l, m) = showTuple
    [ shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h
    , shows i, shows j, shows k, shows l, shows m ]

instance
  (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k, Show l, Show m, Show n) =>
  Show (a, b, c, d, e, f, g, h, i, j, k, l, m, n) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k, l, m, n) = showTuple
    [ shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h
    , shows i, shows j, shows k, shows l, shows m, shows n ]

instance
  ( Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h
  , Show i, Show j, Show k, Show l, Show m, Show n, Show o
  ) => Show (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) = showTuple
    [ shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h
    , shows i, shows j, shows k, shows l, shows m, shows n, shows o ]
