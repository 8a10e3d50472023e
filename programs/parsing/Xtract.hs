-- | Prints the elements that a query finds in the XML document on standard input, each on a new line.
module Main (main) where

import Control.Exception (ErrorCall (..), handle)
import Parser (parse)
import System.Environment (getArgs)
import System.Exit (ExitCode (..), exitWith)
import System.IO (hFlush, hPutStrLn, stderr, stdout)
import Xml.Grammar (document)
import Xml.Lexer (tokens)
import Xml.Query (Query, readQuery, select)
import Xml.Tree (Content, render)

main :: IO ()
main = do
  args <- getArgs
  case map readQuery args of
    [Right query] -> xtract query
    [Left why] -> stop 2 ("error: in the query, " ++ why)
    _ -> stop 2 "usage: Xtract QUERY < DOCUMENT"

xtract :: Query -> IO ()
xtract query = handle (\(ErrorCall why) -> malformed why) $ do
  text <- getContents
  either malformed (mapM_ display . select query) (parse document (tokens text))
  where
    malformed why = stop 1 ("<stdin>:" ++ why)

-- | A character at a time, since 'putStr' would lose the text that comes before a late error.
display :: Content -> IO ()
display found = mapM_ putChar (render found "\n")

stop :: Int -> String -> IO ()
stop status message = do
  hFlush stdout
  hPutStrLn stderr message
  exitWith (ExitFailure status)
