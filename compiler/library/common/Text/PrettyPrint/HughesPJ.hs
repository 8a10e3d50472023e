-- | The combinators of Hughes and Peyton Jones. Base.Layout chooses among the layouts that they describe.
module Text.PrettyPrint.HughesPJ
  ( Doc, TextDetails (..), empty, isEmpty, char, text, ptext, sizedText, zeroWidthText
  , int, integer, float, double, rational
  , semi, comma, colon, space, equals, lparen, rparen, lbrack, rbrack, lbrace, rbrace
  , parens, brackets, braces, quotes, doubleQuotes
  , maybeParens, maybeBrackets, maybeBraces, maybeQuotes, maybeDoubleQuotes
  , (<>), (<+>), hcat, hsep, ($$), ($+$), vcat, sep, cat, fsep, fcat, nest, hang, punctuate
  , Style (..), Mode (..), style, render, renderStyle, fullRender
  ) where

import Base.Layout
import qualified Base.Monoid as Class
import Data.String
import Prelude hiding ((<>))

infixl 6 <>, <+>
infixl 5 $$, $+$

instance Show Doc where
  showsPrec _ = renderOnto style

instance Eq Doc where
  one == other = render one == render other

instance Class.Semigroup Doc where
  (<>) = (<>)

instance Monoid Doc where
  mempty = Empty

instance IsString Doc where
  fromString = text

empty :: Doc
empty = Empty

isEmpty :: Doc -> Bool
isEmpty Empty = True
isEmpty _ = False

char :: Char -> Doc
char c = Doc 0 (Text (Chr c) 1)

text, ptext, zeroWidthText :: String -> Doc
text string = sizedText (length string) string
ptext string = Doc 0 (Text (PStr string) (length string))
zeroWidthText = sizedText 0

sizedText :: Int -> String -> Doc
sizedText width string = Doc 0 (Text (Str string) width)

int :: Int -> Doc
int = text . show

integer :: Integer -> Doc
integer = text . show

float :: Float -> Doc
float = text . show

double :: Double -> Doc
double = text . show

rational :: Rational -> Doc
rational = text . show

semi, comma, colon, space, equals, lparen, rparen, lbrack, rbrack, lbrace, rbrace :: Doc
semi = char ';'
comma = char ','
colon = char ':'
space = char ' '
equals = char '='
lparen = char '('
rparen = char ')'
lbrack = char '['
rbrack = char ']'
lbrace = char '{'
rbrace = char '}'

parens, brackets, braces, quotes, doubleQuotes :: Doc -> Doc
parens doc = lparen <> doc <> rparen
brackets doc = lbrack <> doc <> rbrack
braces doc = lbrace <> doc <> rbrace
quotes doc = char '\'' <> doc <> char '\''
doubleQuotes doc = char '"' <> doc <> char '"'

maybeParens, maybeBrackets, maybeBraces, maybeQuotes, maybeDoubleQuotes :: Bool -> Doc -> Doc
maybeParens = onlyIf parens
maybeBrackets = onlyIf brackets
maybeBraces = onlyIf braces
maybeQuotes = onlyIf quotes
maybeDoubleQuotes = onlyIf doubleQuotes

onlyIf :: (Doc -> Doc) -> Bool -> Doc -> Doc
onlyIf wrap wanted = if wanted then wrap else id

nest :: Int -> Doc -> Doc
nest _ Empty = Empty
nest by (Doc indent body) = Doc (indent + by) body

-- | Joins the second on to the first, and hands it over indented from where the first starts.
joined :: (Body -> Doc -> Body) -> Doc -> Doc -> Doc
joined _ Empty other = other
joined join (Doc indent body) other = Doc indent (join body (nest (negate indent) other))

(<>), (<+>), ($$), ($+$) :: Doc -> Doc -> Doc
(<>) = joined (Beside False)
(<+>) = joined (Beside True)
($$) = joined (Above True)
($+$) = joined (Above False)

hcat, hsep, vcat, sep, cat, fsep, fcat :: [Doc] -> Doc
hcat = foldr (<>) Empty
hsep = foldr (<+>) Empty
vcat = foldr ($$) Empty
sep = listed (\first others -> Grouped True first (hsep others) (vcat others))
cat = listed (\first others -> Grouped False first (hcat others) (vcat others))
fsep = listed (Filled True)
fcat = listed (Filled False)

listed :: (Body -> [Doc] -> Body) -> [Doc] -> Doc
listed _ [] = Empty
listed join (Empty : others) = listed join others
listed join (Doc indent first : others) = Doc indent (join first (map (nest (negate indent)) others))

hang :: Doc -> Int -> Doc -> Doc
hang heading by rest = sep [heading, nest by rest]

punctuate :: Doc -> [Doc] -> [Doc]
punctuate mark (doc : others@(_ : _)) = (doc <> mark) : punctuate mark others
punctuate _ short = short

data Style = Style {mode :: Mode, lineLength :: Int, ribbonsPerLine :: Float} deriving (Eq, Show)

style :: Style
style = Style PageMode 100 1.5

render :: Doc -> String
render = renderStyle style

renderStyle :: Style -> Doc -> String
renderStyle chosen doc = renderOnto chosen doc ""

renderOnto :: Style -> Doc -> ShowS
renderOnto (Style how width ribbons) doc rest = fullRender how width ribbons write rest doc
  where
    write (Chr c) = (c :)
    write (Str string) = (string ++)
    write (PStr string) = (string ++)
