module Stack (Stack, empty, push, pop, Size (..), Colour (Red), Entry (Entry, key), (+++)) where
infixr 5 +++
newtype Stack a = Stack [a]
data Colour = Red | Green deriving Enum
data Entry = Entry { key :: Int, hidden :: Int }
class Size a where
  size :: a -> Int
  isEmpty :: a -> Bool
  isEmpty x = size x == 0
instance Size (Stack a) where size (Stack xs) = length xs
empty = Stack []
push x (Stack xs) = Stack (x : xs)
pop (Stack (x : xs)) = (x, Stack xs)
(+++) :: Int -> Int -> Int
a +++ b = a - b
