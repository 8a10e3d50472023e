module Data.Text.Lazy.Read (Reader, decimal, hexadecimal, signed, rational, double) where

import Base.Text (bytesOf)
import qualified Base.Text.Read as Read
import Data.Text.Lazy (Text)
import qualified Data.Text.Lazy as T

type Reader a = Text -> Either String (a, Text)

instance Read.Source Text where
  next = T.uncons
  spanBytes test text = case T.span test text of (found, rest) -> (bytesOf (T.toStrict found), rest)

decimal, hexadecimal :: Integral a => Reader a
decimal = Read.decimal
hexadecimal = Read.hexadecimal

signed :: Num a => Reader a -> Reader a
signed = Read.signed

rational :: Fractional a => Reader a
rational = Read.rational

double :: Reader Double
double = Read.double
