{-# LANGUAGE TypeFamilies #-}

module Text.Printf
  ( printf, hPrintf, PrintfType, HPrintfType, PrintfArg (formatArg), IsChar (..)
  , FieldFormatter, FieldFormat (..), FormatAdjustment (..), FormatSign (..), vFmt
  , formatString, formatChar, formatInt, formatInteger, formatRealFloat
  , errorBadFormat, errorShortFormat, errorMissingArgument, errorBadArgument, perror
  ) where

import Base.IO (hPutStr)
import Base.IOError (Handle)
import Data.Char
import Data.Int
import Data.Word
import Numeric

data FormatAdjustment = LeftAdjust | ZeroPad

data FormatSign = SignPlus | SignSpace

data FieldFormat = FieldFormat
  { fmtWidth :: Maybe Int
  , fmtPrecision :: Maybe Int
  , fmtAdjust :: Maybe FormatAdjustment
  , fmtSign :: Maybe FormatSign
  , fmtAlternate :: Bool
  , fmtModifiers :: String
  , fmtChar :: Char
  }

type FieldFormatter = FieldFormat -> ShowS

class PrintfArg a where
  formatArg :: a -> FieldFormatter

class IsChar c where
  toChar :: c -> Char
  fromChar :: Char -> c

instance IsChar Char where
  toChar = id
  fromChar = id

-- Each class gathers the arguments, the last first.

class PrintfType r where
  gathered :: String -> [FieldFormatter] -> r

class HPrintfType r where
  gatheredFor :: Handle -> String -> [FieldFormatter] -> r

printf :: PrintfType r => String -> r
printf format = gathered format []

hPrintf :: HPrintfType r => Handle -> String -> r
hPrintf handle format = gatheredFor handle format []

instance IsChar c => PrintfType [c] where
  gathered format arguments = map fromChar (expand format (reverse arguments))

instance a ~ () => PrintfType (IO a) where
  gathered format arguments = putStr (gathered format arguments)

instance a ~ () => HPrintfType (IO a) where
  gatheredFor handle format arguments = hPutStr handle (gathered format arguments)

instance (PrintfArg a, PrintfType r) => PrintfType (a -> r) where
  gathered format arguments x = gathered format (formatArg x : arguments)

instance (PrintfArg a, HPrintfType r) => HPrintfType (a -> r) where
  gatheredFor handle format arguments x = gatheredFor handle format (formatArg x : arguments)

plain :: FieldFormat
plain = FieldFormat Nothing Nothing Nothing Nothing False "" 'd'

expand :: String -> [FieldFormatter] -> String
expand [] arguments = if null arguments then [] else errorShortFormat
expand ('%' : '%' : rest) arguments = '%' : expand rest arguments
expand ('%' : rest) arguments = if null arguments then errorMissingArgument else flags plain rest arguments
expand (c : rest) arguments = c : expand rest arguments

-- A field is flags, a width, a precision and a conversion. Each of these four reads its part and calls the next.
flags, width, precision, conversion :: FieldFormat -> String -> [FieldFormatter] -> String
flags field text = case text of
  '-' : rest -> flags field {fmtAdjust = Just LeftAdjust} rest
  '0' : rest -> flags field {fmtAdjust = Just (maybe ZeroPad id (fmtAdjust field))} rest
  '+' : rest -> flags field {fmtSign = Just SignPlus} rest
  ' ' : rest -> flags field {fmtSign = Just (maybe SignSpace id (fmtSign field))} rest
  '#' : rest -> flags field {fmtAlternate = True} rest
  _ -> width field text
width field text = amount text $ \size -> precision $ case size of
  Just n | n < 0 -> field {fmtWidth = Just (negate n), fmtAdjust = Just LeftAdjust}
  _ -> field {fmtWidth = size}
precision field ('.' : text) = amount text (\size -> conversion field {fmtPrecision = Just (maybe 0 id size)})
precision field text = conversion field text
conversion field text arguments = case (span (`elem` "hlL") text, arguments) of
  ((_, []), _) -> errorShortFormat
  (_, []) -> errorMissingArgument
  ((modifiers, c : rest), x : others) -> x field {fmtModifiers = modifiers, fmtChar = c} (expand rest others)

-- | Digits, or a star that stands for the next argument.
amount :: String -> (Maybe Int -> String -> [FieldFormatter] -> String) -> [FieldFormatter] -> String
amount ('*' : _) _ [] = errorMissingArgument
amount ('*' : rest) next (x : others) = next (Just (whole (x plain ""))) rest others
  where
    whole ('-' : digits) = negate (whole digits)
    whole digits = maybe errorBadArgument id (fst (leadingNumber digits))
amount text next arguments = uncurry next (leadingNumber text) arguments

leadingNumber :: String -> (Maybe Int, String)
leadingNumber text = case readDec text of
  (n, rest) : _ -> (Just n, rest)
  [] -> (Nothing, text)

vFmt :: Char -> FieldFormat -> FieldFormat
vFmt natural field = if fmtChar field == 'v' then field {fmtChar = natural} else field

-- | Fills the width. Zeros go between the prefix and the body.
padded :: FieldFormat -> String -> String -> ShowS
padded field prefix body rest = case fmtAdjust field of
  Nothing -> fill ' ' ++ prefix ++ body ++ rest
  Just LeftAdjust -> prefix ++ body ++ fill ' ' ++ rest
  Just ZeroPad -> prefix ++ fill '0' ++ body ++ rest
  where
    fill = maybe (const "") (\size -> replicate (size - length prefix - length body)) (fmtWidth field)

signed :: FieldFormat -> String -> ShowS
signed field ('-' : digits) = padded field "-" digits
signed field digits = case fmtSign field of
  Nothing -> padded field "" digits
  Just SignPlus -> padded field "+" digits
  Just SignSpace -> padded field " " digits

-- | The conversion of a field that can have no size modifier.
unmodified :: FieldFormat -> Char
unmodified field = head (fmtModifiers field ++ [fmtChar field])

formatString :: IsChar c => [c] -> FieldFormatter
formatString text field = case unmodified (vFmt 's' field) of
  's' -> padded field "" (map toChar (maybe id take (fmtPrecision field) text))
  other -> errorBadFormat other

formatChar :: Char -> FieldFormatter
formatChar c field = formatWhole (Just 0) (toInteger (ord c)) (vFmt 'c' field)

formatInt :: (Integral a, Bounded a) => a -> FieldFormatter
formatInt n = formatWhole (Just (toInteger (minBound `asTypeOf` n))) (toInteger n)

formatInteger :: Integer -> FieldFormatter
formatInteger = formatWhole Nothing

-- | The least value of the type says how a negative number looks without its sign.
formatWhole :: Maybe Integer -> Integer -> FieldFormatter
formatWhole least n given = case fmtChar field of
  c | c == 'd' || c == 'i' -> signed field (['-' | n < 0] ++ digits 10 (abs n))
  'u' -> unsigned 10 "" id
  'x' -> unsigned 16 "0x" id
  'X' -> unsigned 16 "0X" toUpper
  'o' -> unsigned 8 "0" id
  'b' -> unsigned 2 "0b" id
  'c'
    | 0 <= n && n <= 0x10FFFF && null (fmtPrecision field) -> padded field "" [chr (fromInteger n)]
    | otherwise -> perror "illegal char conversion"
  other -> errorBadFormat other
  where
    field = vFmt 'd' $ case (fmtPrecision given, fmtAdjust given) of
      (Just _, Just ZeroPad) -> given {fmtAdjust = Nothing}
      _ -> given
    digits base m = case fmtPrecision field of
      Nothing -> text
      Just size -> if size == 0 && m == 0 then "" else replicate (size - length text) '0' ++ text
      where
        text = if base == 10 then show m else showIntAtBase base intToDigit m ""
    unsigned base prefix letterCase =
      padded field (if fmtAlternate field && n /= 0 then prefix else "") (map letterCase (digits base wrapped))
    wrapped
      | n >= 0 = n
      | Just bits <- lookup (fmtModifiers field) sizes = n + 2 ^ bits
      | otherwise = maybe errorBadArgument (\low -> n - 2 * low) least
    sizes = [("hh", 8), ("h", 16), ("l", 32), ("ll", 64), ("L", 64 :: Int)]

formatRealFloat :: RealFloat a => a -> FieldFormatter
formatRealFloat x field = signed field $ case toLower letter of
  'e' -> written showEFloat
  'f' -> written (if fmtAlternate field then showFFloatAlt else showFFloat)
  'g' -> written (if fmtAlternate field then showGFloatAlt else showGFloat)
  _ -> errorBadFormat letter
  where
    letter = unmodified (vFmt 'g' field)
    written notation = (if isUpper letter then map toUpper else id) (notation (fmtPrecision field) x "")

instance IsChar c => PrintfArg [c] where { formatArg = formatString }
instance PrintfArg Char where { formatArg = formatChar }
instance PrintfArg Integer where { formatArg = formatInteger }
instance PrintfArg Double where { formatArg = formatRealFloat }
instance PrintfArg Float where { formatArg = formatRealFloat }
instance PrintfArg Int where { formatArg = formatInt }
instance PrintfArg Int8 where { formatArg = formatInt }
instance PrintfArg Int16 where { formatArg = formatInt }
instance PrintfArg Int32 where { formatArg = formatInt }
instance PrintfArg Int64 where { formatArg = formatInt }
instance PrintfArg Word where { formatArg = formatInt }
instance PrintfArg Word8 where { formatArg = formatInt }
instance PrintfArg Word16 where { formatArg = formatInt }
instance PrintfArg Word32 where { formatArg = formatInt }
instance PrintfArg Word64 where { formatArg = formatInt }

perror :: String -> a
perror text = error ("printf: " ++ text)

errorBadFormat :: Char -> a
errorBadFormat c = perror ("bad formatting char " ++ show c)

errorShortFormat, errorMissingArgument, errorBadArgument :: a
errorShortFormat = perror "formatting string ended prematurely"
errorMissingArgument = perror "argument list ended prematurely"
errorBadArgument = perror "bad argument"
