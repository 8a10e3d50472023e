{-# LANGUAGE FlexibleContexts #-}

-- | Haskell's literals, for Text.Parsec.Token. None of these skips the space after it.
module Base.Literals (character, text, natural, sign, floating, naturalOrFloat, decimal, hexadecimal, octal) where

import Base.Show (controlNames)
import Data.Char
import Data.Foldable (foldl')
import Data.Maybe (catMaybes)
import Text.Parsec

character :: Stream s m Char => ParsecT s u m Char
character = between (char '\'') (char '\'' <?> "end of character") inside
  where
    inside = satisfy (plain '\'') <|> (char '\\' >> escape) <?> "literal character"

text :: Stream s m Char => ParsecT s u m String
text = fmap catMaybes (between (char '"') (char '"' <?> "end of string") (many inside))
  where
    inside = fmap Just (satisfy (plain '"')) <|> (char '\\' >> escaped) <?> "string character"
    escaped = (Nothing <$ gap) <|> (Nothing <$ char '&') <|> fmap Just escape
    gap = many1 space >> (char '\\' <?> "end of string gap")

plain :: Char -> Char -> Bool
plain quote c = c /= quote && c /= '\\' && c > '\026'

escape :: Stream s m Char => ParsecT s u m Char
escape = short <|> numbered <|> named <|> control <?> "escape code"
  where
    short = choice (zipWith (\c meaning -> meaning <$ char c) "abfnrtv\\\"'" "\a\b\f\n\r\t\v\\\"'")
    numbered = (decimal <|> (char 'o' >> inBase 8 octDigit) <|> (char 'x' >> inBase 16 hexDigit)) >>= \code ->
      if code > 0x10FFFF then fail "invalid escape sequence" else return (toEnum (fromInteger code))
    -- Longer names go first, so that SOH is not taken for SO.
    named = choice [try (meaning <$ string name) | size <- [3, 2], (name, meaning) <- names, length name == size]
    names = zip controlNames ['\0' .. '\31'] ++ [("SP", ' '), ("DEL", '\DEL')]
    control = char '^' >> fmap (\c -> toEnum (fromEnum c - fromEnum '@')) upper

inBase :: Stream s m Char => Integer -> ParsecT s u m Char -> ParsecT s u m Integer
inBase base figure = many1 figure >>= \figures -> return $! foldl' (\n c -> base * n + toInteger (digitToInt c)) 0 figures

-- | The last two start after the zero of their prefix.
decimal, hexadecimal, octal, natural :: Stream s m Char => ParsecT s u m Integer
decimal = inBase 10 digit
hexadecimal = oneOf "xX" >> inBase 16 hexDigit
octal = oneOf "oO" >> inBase 8 octDigit
natural = (char '0' >> option 0 (hexadecimal <|> octal <|> decimal) <?> "") <|> decimal

sign :: Stream s m Char => ParsecT s u m (Integer -> Integer)
sign = option id ((negate <$ char '-') <|> (id <$ char '+'))

floating :: Stream s m Char => ParsecT s u m Double
floating = decimal >>= afterWhole

naturalOrFloat :: Stream s m Char => ParsecT s u m (Either Integer Double)
naturalOrFloat = (char '0' >> afterZero) <|> inDecimal
  where
    afterZero = option (Left 0) (fmap Left (hexadecimal <|> octal) <|> inDecimal <|> fmap Right (afterWhole 0))
    inDecimal = decimal >>= \n -> option (Left n) (fmap Right (afterWhole n))

-- | A fraction, an exponent or both.
afterWhole :: Stream s m Char => Integer -> ParsecT s u m Double
afterWhole whole = fmap (\rest -> read (show whole ++ rest)) ((fraction <> option "" power) <|> power)
  where
    fraction = char '.' >> fmap ('.' :) (many1 digit <?> "fraction") <?> "fraction"
    power = oneOf "eE" >> (\f n -> 'e' : show (f n)) <$> (sign <?> "") <*> (decimal <?> "exponent") <?> "exponent"
