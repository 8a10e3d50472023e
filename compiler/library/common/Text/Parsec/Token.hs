{-# LANGUAGE FlexibleContexts, RankNTypes #-}

-- | The tokens of a programming language, from a description of it. Each skips the space and comments after it.
module Text.Parsec.Token (LanguageDef, GenLanguageDef (..), TokenParser, GenTokenParser (..), makeTokenParser) where

import qualified Base.Literals as Literal
import Data.Char
import Data.Functor.Identity
import Text.Parsec

type LanguageDef st = GenLanguageDef String st Identity

data GenLanguageDef s u m = LanguageDef
  { commentStart, commentEnd, commentLine :: String
  , nestedComments :: Bool
  , identStart, identLetter, opStart, opLetter :: ParsecT s u m Char
  , reservedNames, reservedOpNames :: [String]
  , caseSensitive :: Bool
  }

type TokenParser st = GenTokenParser String st Identity

data GenTokenParser s u m = TokenParser
  { identifier :: ParsecT s u m String
  , reserved :: String -> ParsecT s u m ()
  , operator :: ParsecT s u m String
  , reservedOp :: String -> ParsecT s u m ()
  , charLiteral :: ParsecT s u m Char
  , stringLiteral :: ParsecT s u m String
  , natural, integer :: ParsecT s u m Integer
  , float :: ParsecT s u m Double
  , naturalOrFloat :: ParsecT s u m (Either Integer Double)
  , decimal, hexadecimal, octal :: ParsecT s u m Integer
  , symbol :: String -> ParsecT s u m String
  , lexeme :: forall a. ParsecT s u m a -> ParsecT s u m a
  , whiteSpace :: ParsecT s u m ()
  , parens, braces, angles, brackets, squares :: forall a. ParsecT s u m a -> ParsecT s u m a
  , semi, comma, colon, dot :: ParsecT s u m String
  , semiSep, semiSep1, commaSep, commaSep1 :: forall a. ParsecT s u m a -> ParsecT s u m [a]
  }

makeTokenParser :: Stream s m Char => GenLanguageDef s u m -> GenTokenParser s u m
makeTokenParser language = TokenParser
  { identifier = spaced (try (unreserved "word" isKeyword (word identStart identLetter <?> "identifier")))
  , reserved = \name -> spaced (try (keyword name >> ended identLetter name))
  , operator = spaced (try (unreserved "operator" (`elem` reservedOpNames language) (word opStart opLetter <?> "operator")))
  , reservedOp = \name -> spaced (try (string name >> ended opLetter name))
  , charLiteral = spaced Literal.character <?> "character"
  , stringLiteral = spaced (Literal.text <?> "literal string")
  , natural = spaced Literal.natural <?> "natural"
  , integer = spaced (spaced Literal.sign <*> Literal.natural) <?> "integer"
  , float = spaced Literal.floating <?> "float"
  , naturalOrFloat = spaced Literal.naturalOrFloat <?> "number"
  , decimal = Literal.decimal
  , hexadecimal = Literal.hexadecimal
  , octal = Literal.octal
  , symbol = mark
  , lexeme = spaced
  , whiteSpace = blank
  , parens = between (mark "(") (mark ")")
  , braces = between (mark "{") (mark "}")
  , angles = between (mark "<") (mark ">")
  , brackets = between (mark "[") (mark "]")
  , squares = between (mark "[") (mark "]")
  , semi = mark ";"
  , comma = mark ","
  , colon = mark ":"
  , dot = mark "."
  , semiSep = (`sepBy` mark ";")
  , semiSep1 = (`sepBy1` mark ";")
  , commaSep = (`sepBy` mark ",")
  , commaSep1 = (`sepBy1` mark ",")
  }
  where
    blank = spaceAndComments language
    spaced p = p <* blank
    mark text = spaced (string text)
    word first others = first language >>= \c -> fmap (c :) (many (others language))
    ended others name = notFollowedBy (others language) <?> "end of " ++ show name
    unreserved kind taken p =
      p >>= \name -> if taken name then unexpected ("reserved " ++ kind ++ " " ++ show name) else return name
    folded = if caseSensitive language then id else map toLower
    keywords = map folded (reservedNames language)
    isKeyword name = folded name `elem` keywords
    keyword name
      | caseSensitive language = () <$ string name
      | otherwise = mapM_ (\c -> anyCase c <?> show name) name
    anyCase c = if isAlpha c then char (toLower c) <|> char (toUpper c) else char c

spaceAndComments :: Stream s m Char => GenLanguageDef s u m -> ParsecT s u m ()
spaceAndComments language = skipMany (foldr1 (<|>) kinds <?> "")
  where
    (line, open, close) = (commentLine language, commentStart language, commentEnd language)
    kinds = skipMany1 (satisfy isSpace) : [toLineEnd | not (null line)] ++ [block | not (null open)]
    toLineEnd = try (string line) >> skipMany (satisfy (/= '\n'))
    block = try (string open) >> inside
    inside = (() <$ try (string close)) <|> (piece >> inside) <?> "end of comment"
    piece = (if nestedComments language then (block <|>) else id) (skipMany1 (noneOf marks) <|> (() <$ oneOf marks))
    marks = close ++ open
