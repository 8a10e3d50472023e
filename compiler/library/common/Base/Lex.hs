{-# LANGUAGE NoImplicitPrelude #-}

-- | Splits text into the tokens of Haskell, and gives the values of literals.
module Base.Lex (lex, lexeme, literalChar, stringBody, Number (..), number, digitsValue) where

import Base.Char
import Base.Classes
import Base.Enum
import Base.Function
import Base.Ints
import Base.List
import Base.Monad
import Base.Num
import Base.Real
import Base.Show
import Base.Types

lex :: String -> [(String, String)]
lex text = maybe [] (: []) (lexeme text)

-- | The next token as it was written, which is empty at the end of the text, and what follows it.
lexeme :: String -> Maybe (String, String)
lexeme [] = Just ([], [])
lexeme text@(c : cs)
  | isSpace c = lexeme cs
  | isDigit c = Just (numeral text)
  | isAlpha c || c == '_' = Just (span (\x -> isAlphaNum x || x == '_' || x == '\'') text)
  | c `elem` ",;()[]{}`" = Just ([c], cs)
  | c == '"' = fmap (\(_, size, _) -> splitAt (size + 1) text) (stringBody cs)
  | c == '\'' = case literalChar cs of
      Just (_, size, '\'' : _) | head cs /= '\'' -> Just (splitAt (size + 2) text)
      _ -> Nothing
  | isOperator c = Just (span isOperator text)
  | otherwise = Nothing

isOperator :: Char -> Bool
isOperator c = (isSymbol c || isPunctuation c) && not (c `elem` ",;()[]{}`_'\"")

-- | The base that this letter asks for after a zero, and its digits.
radixOf :: Char -> Maybe (Integer, Char -> Bool)
radixOf letter
  | letter == 'x' || letter == 'X' = Just (16, isHexDigit)
  | letter == 'o' || letter == 'O' = Just (8, isOctDigit)
  | otherwise = Nothing

numeral :: String -> (String, String)
numeral ('0' : letter : text@(c : _))
  | Just (_, valid) <- radixOf letter, valid c = ['0', letter] `before` span valid text
numeral text = case span isDigit text of
  (whole, '.' : rest@(c : _)) | isDigit c -> case span isDigit rest of
    (fraction, later) -> (whole ++ '.' : fraction) `before` power later
  (whole, rest) -> whole `before` power rest
  where
    power (e : rest@(c : later)) | e == 'e' || e == 'E' = case later of
      _ | isDigit c -> [e] `before` span isDigit rest
      d : _ | (c == '-' || c == '+') && isDigit d -> [e, c] `before` span isDigit later
      _ -> ([], e : rest)
    power rest = ([], rest)

before :: String -> (String, String) -> (String, String)
before start (token, rest) = (start ++ token, rest)

data Number
  = Whole Integer
  | -- | mantissa * 10 ^ power, written with a point or an exponent.
    Decimal Integer Integer
  deriving (Eq, Show)

-- | The value of a token, if it is a number.
number :: String -> Maybe Number
number ('0' : letter : digits) | Just (base, _) <- radixOf letter = Just (Whole (digitsValue base digits))
number token@(c : _) | isDigit c = Just $ case span isDigit token of
  (whole, []) -> Whole (digitsValue 10 whole)
  (whole, '.' : rest) -> case span isDigit rest of
    (fraction, later) -> Decimal (digitsValue 10 (whole ++ fraction)) (power later - toInteger (length fraction))
  (whole, rest) -> Decimal (digitsValue 10 whole) (power rest)
  where
    power (_ : '-' : digits) = negate (digitsValue 10 digits)
    power (_ : '+' : digits) = digitsValue 10 digits
    power text = digitsValue 10 (drop 1 text)
number _ = Nothing

-- | A long numeral is halved, so that its cost is that of a few long multiplications.
digitsValue :: Integer -> String -> Integer
digitsValue base digits
  | size <= 36 = foldl' (\total digit -> total * base + toInteger (hexValue digit)) 0 digits
  | otherwise = digitsValue base (take half digits) * base ^ (size - half) + digitsValue base (drop half digits)
  where
    size = length digits
    half = size `quot` 2

-- | One character of a literal: its value, how many characters spell it, and what follows.
literalChar :: String -> Maybe (Char, Int, String)
literalChar [] = Nothing
literalChar ('\\' : text) = fmap (\(c, size) -> (c, size + 1, drop size text)) (escape text)
literalChar (c : rest) = Just (c, 1, rest)

-- | What follows a backslash.
escape :: String -> Maybe (Char, Int)
escape [] = Nothing
escape text@(c : rest)
  | Just meaning <- lookup c (zip "abfnrtv\\\"'" "\a\b\f\n\r\t\v\\\"'") = Just (meaning, 1)
  | c == '^', letter : _ <- rest, '@' <= letter && letter <= '_' = Just (unsafeChr (ord letter - ord '@'), 2)
  | isDigit c = coded 0 10 (takeWhile isDigit text)
  | Just (base, valid) <- radixOf c = coded 1 base (takeWhile valid rest)
  -- SOH comes before SO in this list, so the longer name wins.
  | otherwise = case [(meaning, length name) | (name, meaning) <- names, take (length name) text == name] of
      [] -> Nothing
      found : _ -> Just found
  where
    names = ("DEL", '\DEL') : zip controlNames (enumFrom '\0')
    coded prefix base digits
      | null digits || code > toInteger (ord maxBound) = Nothing
      | otherwise = Just (unsafeChr (fromInteger code), prefix + length digits)
      where
        code = digitsValue base digits

-- | A string after its opening quote: its value, how many characters remain of it, and what follows.
stringBody :: String -> Maybe (String, Int, String)
stringBody = gather [] 0
  where
    gather seen size text = size `seq` case text of
      '"' : rest -> Just (reverse seen, size + 1, rest)
      '\\' : '&' : rest -> gather seen (size + 2) rest
      '\\' : rest@(c : _) | isSpace c -> case span isSpace rest of
        (gap, '\\' : later) -> gather seen (size + length gap + 2) later
        _ -> Nothing
      _ -> literalChar text >>= \(c, spelling, rest) -> gather (c : seen) (size + spelling) rest
