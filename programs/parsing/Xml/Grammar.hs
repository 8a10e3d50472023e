{-# LANGUAGE LambdaCase #-}

-- | The one grammar for every library. It says both where a choice is settled ('commit') and where a value can be given
-- before its parts have been read ('apply'), and each library makes what use of that it can.
module Xml.Grammar (document) where

import Combinators
import Control.Monad (unless, when)
import Xml.Lexer
import Xml.Tree

-- | The root element. What follows it is checked along with its end tag, so a lazy reader that gets there sees any error.
document :: Parser Token Content
document = do
  miscellany
  (doctype >> miscellany) `onFail` return ()
  element (miscellany >> end)
  where
    doctype = token "<!DOCTYPE" $ \case Doctype -> Just (); _ -> Nothing
    end = token "the end of the document" $ \case End -> Just (); _ -> Nothing

-- | What may stand outside the root.
miscellany :: Parser Token ()
miscellany = (ignored >> miscellany) `onFail` return ()
  where
    ignored = token "a comment" $ \case
      Leaf (Comment _) -> Just ()
      Leaf (Instruction _) -> Just ()
      Leaf (Text text) | all isWhite text -> Just ()
      _ -> Nothing

content :: Parser Token Content
content = element (return ()) `onFail` token "content" (\case Leaf leaf -> Just leaf; _ -> Nothing)

element :: Parser Token () -> Parser Token Content
element after = do
  name <- token "an element" $ \case Open name -> Just name; _ -> Nothing
  commit (return (Element name) `apply` attributes [] `apply` (empty `onFail` filled name))
  where
    empty = do
      token "/>" $ \case EmptyTagEnd -> Just (); _ -> Nothing
      commit (after >> return [])
    filled name = do
      tagEnd
      commit (manyFinally content (endTag name >> after))

attributes :: [String] -> Parser Token [Attribute]
attributes seen = attribute `onFail` return []
  where
    attribute = do
      (at, key) <- located "an attribute" $ \case Name key -> Just key; _ -> Nothing
      commit $ do
        when (key `elem` seen) (fail (errorAt at ("the attribute " ++ key ++ " is given twice")))
        token "=" $ \case Equals -> Just (); _ -> Nothing
        value <- token "a value in quotes" $ \case Value value -> Just value; _ -> Nothing
        return ((key, value) :) `apply` attributes (key : seen)

endTag :: String -> Parser Token ()
endTag name = do
  (at, closer) <- located ("</" ++ name ++ ">") $ \case Close closer -> Just closer; _ -> Nothing
  commit $ do
    unless (closer == name) (fail (errorAt at ("the tag <" ++ name ++ "> is closed by </" ++ closer ++ ">")))
    tagEnd

tagEnd :: Parser Token ()
tagEnd = token ">" $ \case TagEnd -> Just (); _ -> Nothing

token :: String -> (Lexeme -> Maybe a) -> Parser Token a
token wanted match = accept $ \found@(Token _ lexeme) -> maybe (Left (unexpected wanted found)) Right (match lexeme)

located :: String -> (Lexeme -> Maybe a) -> Parser Token (Position, a)
located wanted match = accept $ \found@(Token at lexeme) -> case match lexeme of
  Just x -> Right (at, x)
  Nothing -> Left (unexpected wanted found)

unexpected :: String -> Token -> String
unexpected wanted (Token at lexeme) = errorAt at $ case lexeme of
  Malformed why -> why
  Open name -> found ("<" ++ name ++ ">")
  Close name -> found ("</" ++ name ++ ">")
  TagEnd -> found ">"
  EmptyTagEnd -> found "/>"
  Name name -> found name
  Equals -> found "="
  Value _ -> found "a value"
  Leaf _ -> found "text"
  Doctype -> found "<!DOCTYPE"
  End -> found "the end of the document"
  where
    found what = "expected " ++ wanted ++ ", but found " ++ what
