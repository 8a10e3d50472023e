import Control.Monad
import Probe
import Text.Parsec
import Text.Parsec.Language
import Text.Parsec.Token

on :: Show a => Parsec String () a -> [String] -> IO ()
on p = mapM_ (\text -> probe (text, parse ((,) <$> p <*> getInput) "" text, parse (p >> char '$') "" text))

main :: IO ()
main = do
  forM_ [emptyDef, haskellDef, mondrianDef, javaStyle {reservedNames = ["Let"], nestedComments = False}, haskellStyle {commentLine = ""}] $ \language -> do
    let t = makeTokenParser language
        names = ["", "let", "LET x", "lets", "le", "_a'#", "1", "->", "->>", "-", "= x"]
    identifier t `on` names >> operator t `on` names >> reserved t "let" `on` names >> reservedOp t "->" `on` names
    whiteSpace t `on` ["", " \n x", "-- a\nb", "// a", "{- a {- b -} c -} d", "/* a /* b */ c */", "{- a", "/* a *", "{-}-}", "/"]
  let t = haskell
      numbers = ["", "0", "007", "12 ", "0x1F", "0X", "0o17", "0o8", "-3", "+ 3", "-", "1.5", "1.", "0.25e2", "1e", "1e-2", "1E+", "2.5e400", "0e1", "1.x", "x1f", "o7"]
  mapM_ (`on` numbers) [natural t, integer t, decimal t, hexadecimal t, octal t]
  float t `on` numbers >> naturalOrFloat t `on` numbers
  let insides = ["", "a", "ab", "'", "\n", "\\", "\\n", "\\q", "\\65", "\\x41", "\\o101", "\\1114112", "\\SOH", "\\SO", "\\SP", "\\DEL", "\\^A", "\\^a", "\\&", "\\ \n\\", "\\ x", "\\N"]
  charLiteral t `on` ("" : "'a" : map (\text -> "'" ++ text ++ "' ") insides)
  stringLiteral t `on` ("" : "\"a" : map (\text -> "\"" ++ text ++ "\" ") insides)
  forM_ [parens t, braces t, angles t, brackets t, squares t, lexeme mondrian] $ \f -> f (natural t) `on` ["( 1 )", "{1}", "<1", "[1] ", "1 "]
  forM_ [semiSep t, semiSep1 t, commaSep t, commaSep1 t] $ \f -> f (natural t) `on` ["", "1; 2", "1 ,2,"]
  mapM_ (`on` ["; ", ",", ":", ".", "=="]) [semi t, comma t, colon t, dot t, symbol t "=="]
