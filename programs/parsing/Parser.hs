-- | What every parser library offers. An experiment puts one of the files in @Parser/@ in the place of this one;
-- otherwise a program gets the lazy library.
module Parser (Parser, parse, accept, eof, onFail, commit, apply) where

import Parser.Lazy
