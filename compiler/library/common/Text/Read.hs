module Text.Read
  ( Read (..), ReadS, reads, read, readParen, lex, readEither, readMaybe, readListDefault, readListPrecDefault
  , ReadPrec, Prec, minPrec, prec, step, reset, get, look, (+++), (<++), pfail, choice, parens
  , readPrec_to_S, readS_to_Prec, readPrec_to_P, readP_to_Prec, lift, Lexeme (..), lexP
  ) where

import Base.Char
import qualified Base.Lex as Lex
import Base.Monad
import Base.Read
import Text.ParserCombinators.ReadP (ReadP, readP_to_S, readS_to_P)

infixr 5 +++, <++

readMaybe :: Read a => String -> Maybe a
readMaybe text = either (const Nothing) Just (readEither text)

readListDefault :: Read a => ReadS [a]
readListDefault = readPrec_to_S readListPrec 0

readListPrecDefault :: Read a => ReadPrec [a]
readListPrecDefault = ReadPrec (const (readBracketed reads))

type Prec = Int

minPrec :: Prec
minPrec = 0

readPrec_to_S :: ReadPrec a -> Int -> ReadS a
readPrec_to_S (ReadPrec parser) = parser

readS_to_Prec :: (Int -> ReadS a) -> ReadPrec a
readS_to_Prec = ReadPrec

readPrec_to_P :: ReadPrec a -> Int -> ReadP a
readPrec_to_P (ReadPrec parser) = readS_to_P . parser

readP_to_Prec :: (Int -> ReadP a) -> ReadPrec a
readP_to_Prec parser = ReadPrec (readP_to_S . parser)

lift :: ReadP a -> ReadPrec a
lift = readP_to_Prec . const

instance Functor ReadPrec where
  fmap f parser = parser >>= pure . f

instance Applicative ReadPrec where
  pure x = ReadPrec (const (readConstant x))
  one <*> other = one >>= (`fmap` other)

instance Monad ReadPrec where
  ReadPrec parser >>= next = ReadPrec (\n text -> concat [readPrec_to_S (next x) n rest | (x, rest) <- parser n text])

instance MonadFail ReadPrec where
  fail _ = pfail

instance Alternative ReadPrec where
  empty = pfail
  (<|>) = (+++)

instance MonadPlus ReadPrec

pfail :: ReadPrec a
pfail = ReadPrec (\_ _ -> [])

(+++), (<++) :: ReadPrec a -> ReadPrec a -> ReadPrec a
ReadPrec one +++ ReadPrec other = ReadPrec (\n text -> one n text ++ other n text)
ReadPrec one <++ ReadPrec other = ReadPrec (\n text -> case one n text of { [] -> other n text; found -> found })

choice :: [ReadPrec a] -> ReadPrec a
choice = foldr (+++) pfail

prec :: Prec -> ReadPrec a -> ReadPrec a
prec own (ReadPrec parser) = ReadPrec (\context text -> if context <= own then parser own text else [])

step, reset, parens :: ReadPrec a -> ReadPrec a
step (ReadPrec parser) = ReadPrec (\n -> parser (n + 1))
reset (ReadPrec parser) = ReadPrec (const (parser minPrec))
parens (ReadPrec parser) = ReadPrec (\n text -> parser n text ++ readParen True (parser minPrec) text)

get :: ReadPrec Char
get = ReadPrec (\_ text -> [(c, rest) | c : rest <- [text]])

look :: ReadPrec String
look = ReadPrec (\_ text -> [(text, text)])

data Lexeme = Char Char | String String | Punc String | Ident String | Symbol String | Number Lex.Number | EOF
  deriving (Eq, Show)

lexP :: ReadPrec Lexeme
lexP = ReadPrec (\_ text -> [(classified token, rest) | (token, rest) <- lex text])

classified :: String -> Lexeme
classified [] = EOF
classified token@(c : _)
  | Just n <- Lex.number token = Number n
  | c == '\'' = Char (read token)
  | c == '"' = String (read token)
  | isAlpha c || c == '_' = Ident token
  | token `elem` words ", ; ( ) [ ] { } ` .. :: = \\ | <- -> @ ~ =>" = Punc token
  | otherwise = Symbol token
