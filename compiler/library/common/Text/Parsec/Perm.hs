{-# LANGUAGE ExistentialQuantification, FlexibleContexts #-}

-- | Phrases whose parts come in any order (Baars, Löh and Swierstra 2001).
module Text.Parsec.Perm (PermParser, StreamPermParser, permute, (<||>), (<$$>), (<|?>), (<$?>)) where

import Data.Functor.Identity
import Text.Parsec.Combinator
import Text.Parsec.Prim

infixl 1 <||>, <|?>
infixl 2 <$$>, <$?>

-- | The result if nothing more comes, and each part that may come next with the phrase of the others.
data StreamPermParser s st a = Phrase (Maybe a) [Next s st a]

data Next s st a = forall b. Next (Parsec s st b) (StreamPermParser s st (b -> a))

type PermParser tok st a = StreamPermParser String st a

permute :: Stream s Identity tok => StreamPermParser s st a -> Parsec s st a
permute (Phrase done nexts) = choice (map part nexts ++ [return x | Just x <- [done]])
  where
    part (Next p others) = p >>= \x -> fmap ($ x) (permute others)

(<||>) :: Stream s Identity tok => StreamPermParser s st (a -> b) -> Parsec s st a -> StreamPermParser s st b
phrase <||> p = with Nothing p phrase

(<|?>) :: Stream s Identity tok => StreamPermParser s st (a -> b) -> (a, Parsec s st a) -> StreamPermParser s st b
phrase <|?> (absent, p) = with (Just absent) p phrase

(<$$>) :: Stream s Identity tok => (a -> b) -> Parsec s st a -> StreamPermParser s st b
f <$$> p = Phrase (Just f) [] <||> p

(<$?>) :: Stream s Identity tok => (a -> b) -> (a, Parsec s st a) -> StreamPermParser s st b
f <$?> part = Phrase (Just f) [] <|?> part

with :: Maybe a -> Parsec s st a -> StreamPermParser s st (a -> b) -> StreamPermParser s st b
with absent p phrase@(Phrase done nexts) = Phrase (done <*> absent) (Next p phrase : map later nexts)
  where
    later (Next q others) = Next q (with absent p (mapPhrase flip others))

mapPhrase :: (a -> b) -> StreamPermParser s st a -> StreamPermParser s st b
mapPhrase f (Phrase done nexts) = Phrase (fmap f done) (map inside nexts)
  where
    inside (Next p others) = Next p (mapPhrase (f .) others)
