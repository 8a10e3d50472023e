{-# LANGUAGE NoImplicitPrelude #-}

-- | Classes of characters, and text as lines and words. ASCII is decided here, without Unicode's tables.
module Base.Char
  ( isAscii, isSpace, isDigit, isOctDigit, isHexDigit, isAsciiUpper, isAsciiLower
  , isUpper, isLower, isAlpha, isAlphaNum, isMark, isNumber, isPunctuation, isSymbol, hexValue
  , lines, unlines, words, unwords
  ) where

import Base.Classes
import Base.Function
import Base.Ints
import Base.List
import Base.Num
import Base.Types
import Machine.Unicode

between :: Char -> Char -> Char -> Bool
between low high c = if low <= c then c <= high else False

-- | Categories are numbered in the order of `Data.Char.GeneralCategory`.
inCategories :: Int -> Int -> Char -> Bool
inCategories low high c = let n = categoryNumber c in low <= n && n <= high

isAscii, isSpace, isDigit, isOctDigit, isHexDigit, isAsciiUpper, isAsciiLower :: Char -> Bool
isAscii c = c <= '\DEL'
isSpace c
  | c <= ' ' = if c == ' ' then True else between '\t' '\r' c
  | c <= '\DEL' = False
  | otherwise = categoryNumber c == 22
isDigit c = if c <= '9' then '0' <= c else False
isOctDigit c = between '0' '7' c
isHexDigit c = isDigit c || between 'a' 'f' c || between 'A' 'F' c
isAsciiUpper c = between 'A' 'Z' c
isAsciiLower c = between 'a' 'z' c

isUpper, isLower, isAlpha, isAlphaNum, isMark, isNumber, isPunctuation, isSymbol :: Char -> Bool
isUpper c = if c <= '\DEL' then between 'A' 'Z' c else categoryNumber c == 0 || categoryNumber c == 2
isLower c = if c <= '\DEL' then between 'a' 'z' c else categoryNumber c == 1
isAlpha c
  | c <= 'Z' = 'A' <= c
  | c <= '\DEL' = between 'a' 'z' c
  | otherwise = categoryNumber c <= 4
isAlphaNum c = if c <= '9' then '0' <= c else isAlpha c || isNumber c
isMark c = if c <= '\DEL' then False else inCategories 5 7 c
isNumber c = if c <= '\DEL' then isDigit c else inCategories 8 10 c
isPunctuation c = if c <= '\DEL' then c `elem` "!\"#%&'()*,-./:;?@[\\]_{}" else inCategories 11 17 c
isSymbol c = if c <= '\DEL' then c `elem` "$+<=>^`|~" else inCategories 18 21 c

-- | The value of a character that is known to be a hexadecimal digit.
hexValue :: Char -> Int
hexValue c
  | c <= '9' = ord c - ord '0'
  | c <= 'F' = ord c - ord 'A' + 10
  | otherwise = ord c - ord 'a' + 10

lines :: String -> [String]
lines [] = []
lines text = let (line, rest) = splitLine text in line : lines rest

-- | The first line, and what follows its newline.
splitLine :: String -> (String, String)
splitLine [] = ([], [])
splitLine (c : cs)
  | c == '\n' = ([], cs)
  | otherwise = let (line, rest) = splitLine cs in (c : line, rest)

unlines :: [String] -> String
unlines [] = []
unlines (line : rest) = line ++ '\n' : unlines rest

words :: String -> [String]
words [] = []
words (c : cs)
  | isSpace c = words cs
  | otherwise = let (word, rest) = break isSpace cs in (c : word) : words rest

unwords :: [String] -> String
unwords [] = []
unwords (first : others) = first ++ spaced others
  where
    spaced [] = []
    spaced (word : rest) = ' ' : word ++ spaced rest
