import Data.Char
import Data.Complex
import Data.List.NonEmpty (NonEmpty)
import Data.Ratio
import Probe
import Text.Read

data Shape = Dot | Shape :+: Shape | Box {width :: Int, label :: Maybe String} deriving (Read, Show)

newtype Age = Age Int deriving (Show)

instance Read Age where
  readPrec = parens (prec 10 (do { Ident "age" <- lexP; Age <$> step readPrec }))
  readListPrec = readListPrecDefault

main :: IO ()
main = do
  probe (['\0' .. '\200'], "\SO\&H\1234\&5\"'", ['\'', '"', '\\', '\DEL', '\n', maxBound] >>= show)
  let sample = ['\0' .. '\255'] ++ "\x1C5\x3BB\x301\x660\x2028\x2003\x20AC\x2160\x4E2D\xE000\x1F600"
  mapM_ (\test -> probe (filter test sample))
    [isControl, isSpace, isLower, isUpper, isAlpha, isAlphaNum, isPrint, isHexDigit, isMark, isNumber, isPunctuation, isSymbol, isSeparator]
  probe (map toUpper sample, map toLower sample, toTitle '\x1C6', map generalCategory "aA1 _(\n\x20AC")
  mapM_ probe [map digitToInt "09aF", [digitToInt 'g'], map (ord . intToDigit) [0, 15, 16], [ord (chr 0x110000)]]
  probe (readLitChar "\\SOHx", readLitChar "\\^Ab", lexLitChar "\\1234\\&5", readLitChar "\\x110000", showLitChar '\200' "1")

  mapM_ (probe . lex)
    [ "", " ", "'a' b", "\"a\\n\\&b\"c", "1.5e3x", "0xffz", "0x", "a.b", "..x", "_a'", "`a`", "<=+ 1", "'", "\"abc", "1e+x", "1.e"
    , "\955x", "''", "'''", "--x", "\8594 x", "'\\''", "\"a\\  \\b\"", "\"\\q\"", "\0" ]
  probe (map reads [" 0x1F r", "1e3", "1.5", "- 3", "( ( 3 ) )", "(-3)", "--3", "0o17", "007", "3.", "+3", "18446744073709551617"] :: [[(Int, String)]])
  probe (map reads ["NaN", "-Infinity", "0x10", "1e", ".5", "1e400", "1e-999999999999", "-0", "1E+2x", "0.1000000000000000055511151231257827"] :: [[(Double, String)]])
  probe (read (replicate 100 '7') :: Integer, read "1.00000006" :: Float, readsPrec 7 "-1" :: [(Int, String)])
  probe (read " ( [ (1,'a') , (-2,'\\n') ] ) " :: [(Int, Char)], read "['a','b']" :: String, read "\"\\1234\\&5\"" :: String)
  probe (map readMaybe ["Just 1", "Just -1", "Just (-1)", "(Nothing)", "Just1"] :: [Maybe (Maybe Int)])
  probe (read "(Left 1,Right LT,(),True)" :: (Either Int (), Either () Ordering, (), Bool), read "2 % 4" :: Rational)
  probe (read "1 :| [2]" :: NonEmpty Int, read "1 :+ 2.5" :: Complex Double, map readMaybe ["[]", "[1,]", "[1", "[,]"] :: [Maybe [Int]])
  probe (read "Dot :+: Box {width = -1, label = Just \"x\"}" :: Shape, read "[age 3, (age 4)]" :: [Age])
  probe (readEither "1 2" :: Either String Int, read "x" :: Int)
  probe (read (show (1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15)) `asTypeOf` (1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15))
