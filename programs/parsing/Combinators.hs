-- | The combinators that are the same over every library. A grammar imports this module, and so gets 'Parser' too.
--
-- A list is built with 'apply', so that the lazy library gives each item as it is found.
module Combinators (module Parser, next, satisfy, optional, many, many1, exactly, sepBy, manyFinally) where

import Parser

next :: Parser t t
next = accept Right

satisfy :: (t -> Bool) -> Parser t t
satisfy wanted = accept $ \token -> if wanted token then Right token else Left "unexpected token"

optional :: Parser t a -> Parser t (Maybe a)
optional p = fmap Just p `onFail` return Nothing

many :: Parser t a -> Parser t [a]
many p = many1 p `onFail` return []

many1 :: Parser t a -> Parser t [a]
many1 p = p `before` many p

exactly :: Int -> Parser t a -> Parser t [a]
exactly n p
  | n <= 0 = return []
  | otherwise = p `before` exactly (n - 1) p

sepBy :: Parser t a -> Parser t separator -> Parser t [a]
sepBy p separator = (p `before` many (separator >> p)) `onFail` return []

-- | Items up to a terminator, whose message is the one given when there is neither. It commits after the first item.
manyFinally :: Parser t a -> Parser t end -> Parser t [a]
manyFinally p end = item `onFail` (end >> return [])
  where
    item = do
      x <- p
      commit (return (x :) `apply` manyFinally p end)

before :: Parser t a -> Parser t [a] -> Parser t [a]
before first rest = do
  x <- first
  return (x :) `apply` rest
