-- | An XML document as a tree, and back as text.
module Xml.Tree (Content (..), Attribute, render) where

data Content
  = Element String [Attribute] [Content]
  | Text String
  | CData String
  | Comment String
  | Instruction String

type Attribute = (String, String)

-- | Gives each part of the text before it looks at the next part of the tree.
render :: Content -> ShowS
render (Element name attributes children) = showChar '<' . showString name . each attribute attributes . body children
  where
    attribute (key, value) = showChar ' ' . showString key . showString "=\"" . each inValue value . showChar '"'
    body [] = showString "/>"
    body _ = showChar '>' . each render children . showString "</" . showString name . showChar '>'
render (Text text) = each inText text
render (CData text) = showString "<![CDATA[" . showString text . showString "]]>"
render (Comment text) = showString "<!--" . showString text . showString "-->"
render (Instruction text) = showString "<?" . showString text . showString "?>"

each :: (a -> ShowS) -> [a] -> ShowS
each one items rest = foldr one rest items

inText :: Char -> ShowS
inText '<' = showString "&lt;"
inText '>' = showString "&gt;"
inText '&' = showString "&amp;"
inText '\r' = showString "&#13;"
inText c = showChar c

-- | A tab or a line end that was left bare in a value would be read back as a space.
inValue :: Char -> ShowS
inValue '"' = showString "&quot;"
inValue '\t' = showString "&#9;"
inValue '\n' = showString "&#10;"
inValue c = inText c
