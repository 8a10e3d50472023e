module Text.Parsec.Error
  ( Message (..), messageString, ParseError, errorPos, errorMessages, errorIsUnknown, showErrorMessages
  , newErrorMessage, newErrorUnknown, addErrorMessage, setErrorPos, setErrorMessage, mergeError
  ) where

import Data.List (intercalate, nub, sort)
import Text.Parsec.Pos

-- | Messages are compared by their kind alone.
data Message = SysUnExpect !String | UnExpect !String | Expect !String | Message !String

instance Enum Message where
  fromEnum (SysUnExpect _) = 0
  fromEnum (UnExpect _) = 1
  fromEnum (Expect _) = 2
  fromEnum (Message _) = 3
  toEnum _ = error "toEnum is undefined for Message"

instance Eq Message where
  a == b = fromEnum a == fromEnum b

instance Ord Message where
  compare a b = compare (fromEnum a) (fromEnum b)

messageString :: Message -> String
messageString (SysUnExpect text) = text
messageString (UnExpect text) = text
messageString (Expect text) = text
messageString (Message text) = text

data ParseError = ParseError !SourcePos [Message]

instance Eq ParseError where
  a == b = errorPos a == errorPos b && map messageString (errorMessages a) == map messageString (errorMessages b)

instance Show ParseError where
  show e = show (errorPos e) ++ ":" ++ inEnglish (errorMessages e)
    where
      inEnglish = showErrorMessages "or" "unknown parse error" "expecting" "unexpected" "end of input"

errorPos :: ParseError -> SourcePos
errorPos (ParseError place _) = place

errorMessages :: ParseError -> [Message]
errorMessages (ParseError _ messages) = sort messages

errorIsUnknown :: ParseError -> Bool
errorIsUnknown (ParseError _ messages) = null messages

newErrorUnknown :: SourcePos -> ParseError
newErrorUnknown place = ParseError place []

newErrorMessage :: Message -> SourcePos -> ParseError
newErrorMessage message place = ParseError place [message]

addErrorMessage, setErrorMessage :: Message -> ParseError -> ParseError
addErrorMessage message (ParseError place messages) = ParseError place (message : messages)
setErrorMessage message (ParseError place messages) = ParseError place (message : filter (/= message) messages)

setErrorPos :: SourcePos -> ParseError -> ParseError
setErrorPos place (ParseError _ messages) = ParseError place messages

-- | An error that says something wins over one that does not, and then the one that got further.
mergeError :: ParseError -> ParseError -> ParseError
mergeError one@(ParseError here these) other@(ParseError there those) = case (these, those) of
  (_ : _, []) -> one
  ([], _ : _) -> other
  _ -> case compare here there of
    LT -> other
    EQ -> ParseError here (these ++ those)
    GT -> one

-- | Takes the words for "or", "unknown parse error", "expecting", "unexpected" and "end of input", and sorted messages.
showErrorMessages :: String -> String -> String -> String -> String -> [Message] -> String
showErrorMessages _ unknown _ _ _ [] = unknown
showErrorMessages orWord _ expecting unexpected endOfInput messages =
  concatMap ('\n' :) (distinct [found, listed unexpected refused, listed expecting wanted, listed "" others])
  where
    (met, afterMet) = span (== SysUnExpect "") messages
    (refused, afterRefused) = span (== UnExpect "") afterMet
    (wanted, others) = span (== Expect "") afterRefused
    found = case map messageString met of
      first : _ | null refused -> unexpected ++ " " ++ (if null first then endOfInput else first)
      _ -> ""
    listed heading some = case distinct (map messageString some) of
      [] -> ""
      texts -> (if null heading then "" else heading ++ " ") ++ alternatives texts
    alternatives [only] = only
    alternatives texts = intercalate ", " (init texts) ++ " " ++ orWord ++ " " ++ last texts
    distinct = nub . filter (not . null)
