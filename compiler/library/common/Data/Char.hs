module Data.Char
  ( Char, GeneralCategory (..), generalCategory
  , isControl, isSpace, isLower, isUpper, isAlpha, isAlphaNum, isPrint, isDigit, isOctDigit, isHexDigit
  , isLetter, isMark, isNumber, isPunctuation, isSymbol, isSeparator, isAscii, isLatin1, isAsciiUpper, isAsciiLower
  , toUpper, toLower, toTitle, digitToInt, intToDigit, ord, chr, showLitChar, lexLitChar, readLitChar
  ) where

import Base.Char
import Base.Enum
import Base.Ints
import Base.Ix
import Base.Lex
import Base.Show
import Machine.Unicode

data GeneralCategory
  = UppercaseLetter | LowercaseLetter | TitlecaseLetter | ModifierLetter | OtherLetter
  | NonSpacingMark | SpacingCombiningMark | EnclosingMark
  | DecimalNumber | LetterNumber | OtherNumber
  | ConnectorPunctuation | DashPunctuation | OpenPunctuation | ClosePunctuation | InitialQuote | FinalQuote
  | OtherPunctuation
  | MathSymbol | CurrencySymbol | ModifierSymbol | OtherSymbol
  | Space | LineSeparator | ParagraphSeparator
  | Control | Format | Surrogate | PrivateUse | NotAssigned
  deriving (Eq, Ord, Enum, Bounded, Ix, Read, Show)

generalCategory :: Char -> GeneralCategory
generalCategory c = toEnum (categoryNumber c)

isControl, isPrint, isLetter, isSeparator, isLatin1 :: Char -> Bool
isControl c = c < ' ' || ('\DEL' <= c && c <= '\x9F')
isPrint c
  | isAscii c = not (isControl c)
  | otherwise = categoryNumber c <= fromEnum Space
isLetter = isAlpha
isSeparator c
  | isAscii c = c == ' '
  | otherwise = inRange (fromEnum Space, fromEnum ParagraphSeparator) (categoryNumber c)
isLatin1 c = c <= '\xFF'

toUpper, toLower, toTitle :: Char -> Char
toUpper c
  | c < 'a' = c
  | c <= 'z' = unsafeChr (ord c - 32)
  | otherwise = if isAscii c then c else upperCase c
toLower c
  | c <= 'Z' = if 'A' <= c then unsafeChr (ord c + 32) else c
  | otherwise = if isAscii c then c else lowerCase c
toTitle c = if isAscii c then toUpper c else titleCase c

digitToInt :: Char -> Int
digitToInt c = if isHexDigit c then hexValue c else error ("Char.digitToInt: not a digit " ++ show c)

intToDigit :: Int -> Char
intToDigit n
  | n < 0 || n > 15 = error ("Char.intToDigit: not a digit " ++ show n)
  | n <= 9 = unsafeChr (ord '0' + n)
  | otherwise = unsafeChr (ord 'a' + n - 10)

lexLitChar :: ReadS String
lexLitChar text = [(take size text, skipEmpty rest) | Just (_, size, rest) <- [literalChar text]]

readLitChar :: ReadS Char
readLitChar text = [(c, skipEmpty rest) | Just (c, _, rest) <- [literalChar text]]

skipEmpty :: String -> String
skipEmpty ('\\' : '&' : rest) = skipEmpty rest
skipEmpty text = text
