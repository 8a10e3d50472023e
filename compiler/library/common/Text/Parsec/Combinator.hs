module Text.Parsec.Combinator (module Text.Parsec.Combinator, lookAhead) where

import Debug.Trace (trace)
import Text.Parsec.Prim

choice :: Stream s m t => [ParsecT s u m a] -> ParsecT s u m a
choice = foldr (<|>) parserZero

option :: Stream s m t => a -> ParsecT s u m a -> ParsecT s u m a
option absent p = p <|> return absent

optionMaybe :: Stream s m t => ParsecT s u m a -> ParsecT s u m (Maybe a)
optionMaybe p = option Nothing (fmap Just p)

optional, skipMany1 :: Stream s m t => ParsecT s u m a -> ParsecT s u m ()
optional p = option () (() <$ p)
skipMany1 p = p >> skipMany p

between :: Stream s m t => ParsecT s u m open -> ParsecT s u m close -> ParsecT s u m a -> ParsecT s u m a
between open close p = open >> (p <* close)

many1 :: Stream s m t => ParsecT s u m a -> ParsecT s u m [a]
many1 p = p >>= \x -> fmap (x :) (many p)

count :: Stream s m t => Int -> ParsecT s u m a -> ParsecT s u m [a]
count n p = if n <= 0 then return [] else p >>= \x -> fmap (x :) (count (n - 1) p)

sepBy, sepBy1, endBy, endBy1, sepEndBy, sepEndBy1, manyTill ::
  Stream s m t => ParsecT s u m a -> ParsecT s u m b -> ParsecT s u m [a]
sepBy p separator = option [] (sepBy1 p separator)
sepBy1 p separator = p >>= \x -> fmap (x :) (many (separator >> p))
endBy p separator = many (p <* separator)
endBy1 p separator = many1 (p <* separator)
sepEndBy p separator = option [] (sepEndBy1 p separator)
sepEndBy1 p separator = p >>= \x -> fmap (x :) (option [] (separator >> sepEndBy p separator))
manyTill p end = let items = ([] <$ end) <|> (p >>= \x -> fmap (x :) items) in items

chainl, chainr :: Stream s m t => ParsecT s u m a -> ParsecT s u m (a -> a -> a) -> a -> ParsecT s u m a
chainl p operator absent = option absent (chainl1 p operator)
chainr p operator absent = option absent (chainr1 p operator)

chainl1, chainr1 :: Stream s m t => ParsecT s u m a -> ParsecT s u m (a -> a -> a) -> ParsecT s u m a
chainl1 p operator = p >>= from
  where
    from x = option x (operator >>= \f -> p >>= \y -> from (f x y))
chainr1 p operator = let chain = p >>= \x -> option x (operator >>= \f -> fmap (f x) chain) in chain

anyToken :: (Stream s m t, Show t) => ParsecT s u m t
anyToken = tokenPrim show (\place _ _ -> place) Just

eof :: (Stream s m t, Show t) => ParsecT s u m ()
eof = notFollowedBy anyToken <?> "end of input"

notFollowedBy :: (Stream s m t, Show a) => ParsecT s u m a -> ParsecT s u m ()
notFollowedBy p = try (option () (try p >>= unexpected . show))

-- | Writes the rest of the input to standard error.
parserTrace :: (Show t, Stream s m t) => String -> ParsecT s u m ()
parserTrace name = option () $ try $ many1 anyToken >>= \rest ->
  trace (name ++ ": " ++ show rest) (eof >> fail (show rest))

parserTraced :: (Stream s m t, Show t) => String -> ParsecT s u m a -> ParsecT s u m a
parserTraced name p = parserTrace name >> (p <|> trace (name ++ " backtracked") (fail name))
