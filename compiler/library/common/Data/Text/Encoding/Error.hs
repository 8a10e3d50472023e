module Data.Text.Encoding.Error
  ( UnicodeException (..), OnError, OnDecodeError, OnEncodeError, lenientDecode, strictDecode, strictEncode, ignore, replace
  ) where

import Base.NFData
import Control.Exception (Exception, throw)
import Data.Word (Word8)
import Numeric (showHex)

data UnicodeException = DecodeError String (Maybe Word8) | EncodeError String (Maybe Char) deriving (Eq)

instance Show UnicodeException where
  show (DecodeError reason byte) = "Cannot decode " ++ culprit "byte" byte ++ reason
  show (EncodeError reason char) = "Cannot encode " ++ culprit "character" char ++ reason

culprit :: Enum a => String -> Maybe a -> String
culprit kind = maybe "input: " (\x -> kind ++ " '\\x" ++ showHex (fromEnum x) "': ")

instance Exception UnicodeException

instance NFData UnicodeException where
  rnf (DecodeError reason byte) = foldr seq () reason `seq` maybe () rwhnf byte
  rnf (EncodeError reason char) = foldr seq () reason `seq` maybe () rwhnf char

type OnError a b = String -> Maybe a -> Maybe b

type OnDecodeError = OnError Word8 Char

type OnEncodeError = OnError Char Word8

lenientDecode, strictDecode :: OnDecodeError
lenientDecode = replace '\xFFFD'
strictDecode reason byte = throw (DecodeError reason byte)

strictEncode :: OnEncodeError
strictEncode reason char = throw (EncodeError reason char)

ignore :: OnError a b
ignore _ _ = Nothing

replace :: b -> OnError a b
replace x _ _ = Just x
