module Numeric
  ( showSigned, showIntAtBase, showInt, showHex, showOct
  , showFloat, showEFloat, showFFloat, showGFloat, showFFloatAlt, showGFloatAlt, showHFloat, floatToDigits
  , readSigned, readInt, readDec, readOct, readHex, readFloat, lexDigits, fromRat, Floating (..)
  ) where

import Base.Floating
import Base.Lex
import Base.Real (decimalLiteral)
import Base.ShowFloat
import Data.Char

showSigned :: Real a => (a -> ShowS) -> Int -> a -> ShowS
showSigned showMagnitude precedence x
  | x < 0 = showParen (precedence > 6) (showChar '-' . showMagnitude (negate x))
  | otherwise = showMagnitude x

showIntAtBase :: (Integral a, Show a) => a -> (Int -> Char) -> a -> ShowS
showIntAtBase base digit n rest
  | base <= 1 = error ("Numeric.showIntAtBase: applied to unsupported base " ++ show base)
  | n < 0 = error ("Numeric.showIntAtBase: applied to negative number " ++ show n)
  | otherwise = digits n rest
  where
    digits m later = case quotRem m base of
      (q, r) -> (if q == 0 then id else digits q) (digit (fromIntegral r) : later)

showInt :: Integral a => a -> ShowS
showInt n = if n < 0 then error "Numeric.showInt: can't show negative numbers" else shows (toInteger n)

showHex, showOct :: (Integral a, Show a) => a -> ShowS
showHex = showIntAtBase 16 intToDigit
showOct = showIntAtBase 8 intToDigit

showFloat, showHFloat :: RealFloat a => a -> ShowS
showFloat = spelled (general Nothing)
showHFloat x rest
  | isNaN x || isInfinite x = showFloat x rest
  | x < 0 || isNegativeZero x = '-' : showHFloat (negate x) rest
  | x == 0 = "0x0p+0" ++ rest
  | otherwise = "0x1" ++ ['.' | not (null fraction)] ++ fraction ++ 'p' : shows (exponent x - 1) rest
  where
    fraction = hexDigits (2 * significand x - 1)
    hexDigits 0 = ""
    hexDigits part = let (digit, left) = properFraction (16 * part) in intToDigit digit : hexDigits left

showEFloat, showFFloat, showGFloat, showFFloatAlt, showGFloatAlt :: RealFloat a => Maybe Int -> a -> ShowS
showEFloat decimals = spelled (scientific decimals)
showFFloat decimals = spelled (positional decimals)
showGFloat decimals = spelled (general decimals)
showFFloatAlt decimals = spelled (\digits place -> withPoint (positional decimals digits place))
showGFloatAlt decimals = spelled (\digits place -> withPoint (general decimals digits place))

withPoint :: String -> String
withPoint text = if all isDigit text then text ++ "." else text

floatToDigits :: RealFloat a => Integer -> a -> ([Int], Int)
floatToDigits base x = if base == 10 then decimalDigits x else shortestDigits base x

fromRat :: RealFloat a => Rational -> a
fromRat = fromRational

readSigned :: Real a => ReadS a -> ReadS a
readSigned readMagnitude = readParen False signed
  where
    signed text = unsigned text ++ [(negate x, end) | ("-", rest) <- lex text, (x, end) <- unsigned rest]
    unsigned text = [(x, rest) | (token, rest) <- lex text, (x, "") <- readMagnitude token]

readInt :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadS a
readInt base valid value text = case span valid text of
  ([], _) -> []
  (digits, rest) -> [(foldl (\total digit -> total * base + fromIntegral (value digit)) 0 digits, rest)]

readDec, readOct, readHex :: (Eq a, Num a) => ReadS a
readDec = readInt 10 isDigit digitToInt
readOct = readInt 8 isOctDigit digitToInt
readHex = readInt 16 isHexDigit digitToInt

readFloat :: RealFrac a => ReadS a
readFloat text = [(value n, rest) | (token, rest) <- lex text, Just n <- [number token]]
  where
    value (Whole n) = fromInteger n
    value (Decimal mantissa power) = fromRational (decimalLiteral mantissa (fromInteger power))

lexDigits :: ReadS String
lexDigits text = [split | split@(_ : _, _) <- [span isDigit text]]
