-- | Paths such as @/file/element[0]@ and @//name[$]@, after those of HaXml's Xtract.
module Xml.Query (Query, readQuery, select) where

import Data.Char (digitToInt, isDigit)
import Data.List (foldl')
import Xml.Lexer (isNameCharacter)
import Xml.Tree (Content (..))

type Query = [Step]

data Step = Step Axis Test Pick

data Axis = Child | Descendant

data Test = AnyElement | Named String

-- | Which of the elements that a step finds from one starting point.
data Pick = Every | At Int | Last

readQuery :: String -> Either String Query
readQuery text = do
  (axis, afterAxis) <- readAxis text
  (test, afterTest) <- readTest afterAxis
  (pick, rest) <- readPick afterTest
  steps <- if null rest then Right [] else readQuery rest
  Right (Step axis test pick : steps)

type Reader a = String -> Either String (a, String)

readAxis :: Reader Axis
readAxis ('/' : '/' : rest) = Right (Descendant, rest)
readAxis ('/' : rest) = Right (Child, rest)
readAxis text = expected "/ or //" text

readTest :: Reader Test
readTest ('*' : rest) = Right (AnyElement, rest)
readTest text = case span isNameCharacter text of
  ([], _) -> expected "a name or *" text
  (name, rest) -> Right (Named name, rest)

readPick :: Reader Pick
readPick ('[' : '$' : ']' : rest) = Right (Last, rest)
readPick text@('[' : inside) = case span isDigit inside of
  (digits@(_ : _), ']' : rest) | length digits <= 18 -> Right (At (foldl' addDigit 0 digits), rest)
  _ -> expected "[$] or an index such as [0]" text
  where
    addDigit total digit = 10 * total + digitToInt digit
readPick text = Right (Every, text)

expected :: String -> Reader a
expected what rest = Left ("expected " ++ what ++ (if null rest then " at its end" else " at " ++ rest))

-- | The elements that the query finds in the document with this root. It looks no further than it must.
select :: Query -> Content -> [Content]
select query root = foldl (\found step -> concatMap (follow step) found) [Element "" [] [root]] query

follow :: Step -> Content -> [Content]
follow (Step axis test pick) start = picked pick (filter (passes test) (along axis))
  where
    along Child = children start
    along Descendant = descendants start []

children :: Content -> [Content]
children (Element _ _ contents) = contents
children _ = []

-- | In the order of the document, before the given list: appending would cost each node its depth.
descendants :: Content -> [Content] -> [Content]
descendants node rest = foldr (\child more -> child : descendants child more) rest (children node)

passes :: Test -> Content -> Bool
passes AnyElement (Element {}) = True
passes (Named wanted) (Element name _ _) = name == wanted
passes _ _ = False

picked :: Pick -> [a] -> [a]
picked Every found = found
picked (At index) found = take 1 (drop index found)
picked Last [] = []
picked Last found = [last found]
