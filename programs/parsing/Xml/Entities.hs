-- | References to characters, and to the five entities that XML itself defines.
module Xml.Entities (resolve) where

import Data.Char (chr, digitToInt, isDigit, isHexDigit)
import Data.List (foldl')

-- | The text with its references replaced, or what is wrong with the first that cannot be.
resolve :: String -> Either String String
resolve text = case break (== '&') text of
  (_, []) -> Right text
  (plain, _ : marked) -> case break (`elem` "; \t\n&") marked of
    (name, ';' : rest) -> do
      c <- character name
      more <- resolve rest
      Right (plain ++ c : more)
    _ -> Left "an & starts no reference; write &amp;"

character :: String -> Either String Char
character name = case name of
  "lt" -> Right '<'
  "gt" -> Right '>'
  "amp" -> Right '&'
  "apos" -> Right '\''
  "quot" -> Right '"'
  '#' : 'x' : digits | all isHexDigit digits -> numbered 16 digits
  '#' : digits | all isDigit digits -> numbered 10 digits
  _ -> Left ("the entity &" ++ name ++ "; is not one of XML's own")
  where
    numbered base digits
      | isCharacter code = Right (chr code)
      | otherwise = Left ("&" ++ name ++ "; is not a character")
      where
        code = foldl' (\total digit -> min pastUnicode (total * base + digitToInt digit)) 0 digits

isCharacter :: Int -> Bool
isCharacter code
  | code < 0x20 = code `elem` [0x9, 0xA, 0xD]
  | otherwise = code < 0xD800 || code >= 0xE000 && code < 0xFFFE || code >= 0x10000 && code < pastUnicode

pastUnicode :: Int
pastUnicode = 0x110000
