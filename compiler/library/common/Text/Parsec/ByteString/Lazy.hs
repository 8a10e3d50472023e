module Text.Parsec.ByteString.Lazy (Parser, GenParser, parseFromFile) where

import Data.ByteString.Lazy (ByteString)
import qualified Data.ByteString.Lazy as Input
import Text.Parsec.Error
import Text.Parsec.Prim

type Parser = Parsec ByteString ()

type GenParser tok st = Parsec ByteString st

parseFromFile :: Parser a -> FilePath -> IO (Either ParseError a)
parseFromFile p path = fmap (parse p path) (Input.readFile path)
