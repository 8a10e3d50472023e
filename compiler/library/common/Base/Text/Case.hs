-- | Unicode's full case mappings, in which one character can become several.
module Base.Text.Case (upper, lower, title, folded) where

import Data.Char

upper, lower, title, folded :: String -> String
upper = foldr (\c rest -> if c > '\x7F' then fullUpper c ++ rest else toUpper c : rest) []
lower = foldr (\c rest -> if c > '\x7F' then fullLower c ++ rest else toLower c : rest) []
-- A word ends at a space, and its first letter is the one to raise.
title = from False
  where
    from _ [] = []
    from inWord (c : rest) =
      (if inWord then fullLower c else fullTitle c) ++ from (isLetter c || (inWord && not (isSpace c))) rest
folded = concatMap fullFold

fullUpper, fullLower, fullTitle, fullFold :: Char -> String
fullUpper c = maybe [toUpper c] id (special c)
fullLower c = if c == '\x130' then "i\x307" else [toLower c]
fullTitle c = case special c of
  Just raised@(first : rest)
    | c == '\x149' -> raised
    | last raised /= '\x399' -> first : map toLower rest
    -- An iota that was written below its letter stays there.
    | c == '\x1FB2' || c == '\x1FB4' || c == '\x1FC2' || c == '\x1FC4' || c == '\x1FF2' || c == '\x1FF4' || length rest > 1 ->
        init raised ++ "\x345"
  _ -> [toTitle c]
fullFold c
  | c < '\x80' = [toLower c]
  | c == '\x131' = [c]
  | isSmallCherokee = [toUpper c]
  | otherwise = map toLower (upper (fullLower c))
  where
    isSmallCherokee = (c >= '\x13F8' && c <= '\x13FD') || (c >= '\xAB70' && c <= '\xABBF')

-- | The upper case of a character, if that is more than one.
special :: Char -> Maybe String
special c
  | c < '\xDF' || (c > '\x1FFC' && c < '\xFB00') || c > '\xFB17' = Nothing
  | c >= '\x1F80' && c <= '\x1FAF' = Just [chr ([0x1F08, 0x1F28, 0x1F68] !! (k `quot` 16) + k `rem` 8), '\x399']
  | (key : raised) : _ <- dropWhile ((< c) . head) expansions, key == c = Just raised
  | otherwise = Nothing
  where
    k = ord c - 0x1F80

-- | From Unicode's SpecialCasing.txt, in order: each is a character and then its upper case.
expansions :: [String]
expansions =
  [ "\xDFSS", "\x149\x2BCN", "\x1F0J\x30C", "\x390\x399\x308\x301", "\x3B0\x3A5\x308\x301", "\x587\x535\x552"
  , "\x1E96H\x331", "\x1E97T\x308", "\x1E98W\x30A", "\x1E99Y\x30A", "\x1E9A\&A\x2BE", "\x1F50\x3A5\x313"
  , "\x1F52\x3A5\x313\x300", "\x1F54\x3A5\x313\x301", "\x1F56\x3A5\x313\x342", "\x1FB2\x1FBA\x399", "\x1FB3\x391\x399"
  , "\x1FB4\x386\x399", "\x1FB6\x391\x342", "\x1FB7\x391\x342\x399", "\x1FBC\x391\x399", "\x1FC2\x1FCA\x399"
  , "\x1FC3\x397\x399", "\x1FC4\x389\x399", "\x1FC6\x397\x342", "\x1FC7\x397\x342\x399", "\x1FCC\x397\x399"
  , "\x1FD2\x399\x308\x300", "\x1FD3\x399\x308\x301", "\x1FD6\x399\x342", "\x1FD7\x399\x308\x342"
  , "\x1FE2\x3A5\x308\x300", "\x1FE3\x3A5\x308\x301", "\x1FE4\x3A1\x313", "\x1FE6\x3A5\x342", "\x1FE7\x3A5\x308\x342"
  , "\x1FF2\x1FFA\x399", "\x1FF3\x3A9\x399", "\x1FF4\x38F\x399", "\x1FF6\x3A9\x342", "\x1FF7\x3A9\x342\x399"
  , "\x1FFC\x3A9\x399", "\xFB00\&FF", "\xFB01\&FI", "\xFB02\&FL", "\xFB03\&FFI", "\xFB04\&FFL", "\xFB05ST", "\xFB06ST"
  , "\xFB13\x544\x546", "\xFB14\x544\x535", "\xFB15\x544\x53B", "\xFB16\x54E\x546", "\xFB17\x544\x53D" ]
