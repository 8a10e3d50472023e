{-# LANGUAGE RankNTypes #-}

-- | Parsers whose alternatives all advance together, a character at a time (Claessen 2004). Results come in the order
-- of how much they consume.
module Text.ParserCombinators.ReadP
  ( ReadP, ReadS, get, look, (+++), (<++), gather, pfail, eof, satisfy, char, string, munch, munch1, skipSpaces
  , choice, count, between, option, optional, many, many1, skipMany, skipMany1, sepBy, sepBy1, endBy, endBy1
  , chainr, chainl, chainl1, chainr1, manyTill, readP_to_S, readS_to_P
  ) where

import Base.Char (isSpace)
import Base.Monad (Alternative (empty, (<|>)), MonadPlus, liftA2)

infixr 5 +++, <++

-- | `Final` has at least one result, and the rest of the input for each.
data Process r
  = Get (Char -> Process r)
  | Look (String -> Process r)
  | Fail
  | Result r (Process r)
  | Final [(r, String)]

newtype ReadP a = ReadP {continue :: forall r. (a -> Process r) -> Process r}

results :: Process r -> ReadS r
results (Get next) (c : rest) = results (next c) rest
results (Look next) text = results (next text) text
results (Result x others) text = (x, text) : results others text
results (Final found) _ = found
results _ _ = []

final :: [(r, String)] -> Process r
final [] = Fail
final found = Final found

together :: Process r -> Process r -> Process r
together (Get f) (Get g) = Get (\c -> together (f c) (g c))
together (Result x p) q = Result x (together p q)
together p (Result x q) = Result x (together p q)
together Fail q = q
together p Fail = p
together (Final these) (Final those) = Final (these ++ those)
together (Final these) q = Look (\text -> Final (these ++ results q text))
together p (Final those) = Look (\text -> Final (results p text ++ those))
together (Look f) (Look g) = Look (\text -> together (f text) (g text))
together (Look f) q = Look (\text -> together (f text) q)
together p (Look g) = Look (\text -> together p (g text))

instance Functor ReadP where
  fmap f p = ReadP (\k -> continue p (\x -> k (f x)))

instance Applicative ReadP where
  pure x = ReadP (\k -> k x)
  p <*> q = ReadP (\k -> continue p (\f -> continue q (\x -> k (f x))))
  p *> q = ReadP (\k -> continue p (\_ -> continue q k))

instance Monad ReadP where
  p >>= next = ReadP (\k -> continue p (\x -> continue (next x) k))

instance MonadFail ReadP where
  fail _ = pfail

instance Alternative ReadP where
  empty = pfail
  (<|>) = (+++)

instance MonadPlus ReadP

readP_to_S :: ReadP a -> ReadS a
readP_to_S p = results (continue p (`Result` Fail))

readS_to_P :: ReadS a -> ReadP a
readS_to_P parser = ReadP (\k -> Look (\text -> final [found | (x, rest) <- parser text, found <- results (k x) rest]))

get :: ReadP Char
get = ReadP Get

look :: ReadP String
look = ReadP Look

pfail :: ReadP a
pfail = ReadP (\_ -> Fail)

(+++), (<++) :: ReadP a -> ReadP a -> ReadP a
p +++ q = ReadP (\k -> together (continue p k) (continue q k))
p <++ q = look >>= ahead (continue p (`Result` Fail)) 0
  where
    -- Runs the first ahead of the input, counting characters, until it has a result or fails.
    ahead (Get next) n (c : rest) = (ahead (next c) $! n + 1) rest
    ahead (Look next) n text = ahead (next text) n text
    ahead process@(Result _ _) n _ = skip n >> embed process
    ahead process@(Final _) _ _ = embed process
    ahead _ _ _ = q

skip :: Int -> ReadP ()
skip n = if n == 0 then return () else get >> skip (n - 1)

embed :: Process a -> ReadP a
embed (Get next) = get >>= embed . next
embed (Look next) = look >>= embed . next
embed Fail = pfail
embed (Result x others) = return x +++ embed others
embed (Final found) = ReadP (\k -> final [later | (x, rest) <- found, later <- results (k x) rest])

gather :: ReadP a -> ReadP (String, a)
gather p = ReadP (\k -> record [] (continue p (\x -> Result (\seen -> k (seen, x)) Fail)))
  where
    record seen (Get next) = Get (\c -> record (c : seen) (next c))
    record seen (Look next) = Look (record seen . next)
    record _ Fail = Fail
    record seen (Result resume others) = together (resume (reverse seen)) (record seen others)
    record _ (Final _) = errorWithoutStackTrace "do not use readS_to_P in gather!"

eof, skipSpaces :: ReadP ()
eof = look >>= \text -> if null text then return () else pfail
skipSpaces = () <$ munch isSpace

satisfy :: (Char -> Bool) -> ReadP Char
satisfy test = ReadP (\k -> Get (\c -> if test c then k c else Fail))

char :: Char -> ReadP Char
char c = satisfy (c ==)

string :: String -> ReadP String
string wanted = look >>= match wanted
  where
    match [] _ = return wanted
    match (c : later) (found : rest) | c == found = get >> match later rest
    match _ _ = pfail

munch, munch1 :: (Char -> Bool) -> ReadP String
munch test = look >>= \text -> let taken = takeWhile test text in foldr (\_ later -> get >> later) (return taken) taken
munch1 test = liftA2 (:) (satisfy test) (munch test)

choice :: [ReadP a] -> ReadP a
choice = foldr (+++) pfail

count :: Int -> ReadP a -> ReadP [a]
count n = sequence . replicate n

between :: ReadP open -> ReadP close -> ReadP a -> ReadP a
between open close p = open *> p <* close

option :: a -> ReadP a -> ReadP a
option absent p = p +++ return absent

optional, skipMany, skipMany1 :: ReadP a -> ReadP ()
optional p = option () (() <$ p)
skipMany p = () <$ many p
skipMany1 p = p >> skipMany p

-- | The items so far are passed along, so that offering a result after each costs nothing until it is used.
many, many1 :: ReadP a -> ReadP [a]
many p = let from seen = return (reverse seen) +++ (p >>= \x -> from (x : seen)) in from []
many1 p = liftA2 (:) p (many p)

sepBy, sepBy1, endBy, endBy1, manyTill :: ReadP a -> ReadP b -> ReadP [a]
sepBy p separator = option [] (sepBy1 p separator)
sepBy1 p separator = liftA2 (:) p (many (separator >> p))
endBy p separator = many (p <* separator)
endBy1 p separator = many1 (p <* separator)
manyTill p end = let items = ([] <$ end) <++ liftA2 (:) p items in items

chainl, chainr :: ReadP a -> ReadP (a -> a -> a) -> a -> ReadP a
chainl p operator absent = option absent (chainl1 p operator)
chainr p operator absent = option absent (chainr1 p operator)

chainl1, chainr1 :: ReadP a -> ReadP (a -> a -> a) -> ReadP a
chainl1 p operator = let from x = option x (operator >>= \f -> p >>= \y -> from (f x y)) in p >>= from
chainr1 p operator = let chain = p >>= \x -> option x (operator >>= \f -> fmap (f x) chain) in chain
