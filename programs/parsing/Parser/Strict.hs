-- | The plain backtracking monad (Wallace, Partial Parsing, §1.1). It has no result until it has read all its input,
-- and a choice forgets why its first branch failed.
module Parser.Strict (Parser, parse, accept, eof, onFail, commit, apply) where

import Control.Monad (ap, liftM)

infixl 3 `apply`
infixr 2 `onFail`

newtype Parser t a = Parser ([t] -> Result t a)

data Result t a = Success a [t] | Failure String

run :: Parser t a -> [t] -> Result t a
run (Parser p) = p

instance Functor (Parser t) where
  fmap = liftM

instance Applicative (Parser t) where
  pure x = Parser (Success x)
  (<*>) = ap

instance Monad (Parser t) where
  Parser p >>= f = Parser $ \input -> case p input of
    Success x rest -> run (f x) rest
    Failure why -> Failure why

instance MonadFail (Parser t) where
  fail why = Parser (\_ -> Failure why)

parse :: Parser t a -> [t] -> Either String a
parse (Parser p) input = case p input of
  Success x _ -> Right x
  Failure why -> Left why

-- | One token, which the function turns into a value or into the reason why it will not do.
accept :: (t -> Either String a) -> Parser t a
accept judge = Parser $ \input -> case input of
  [] -> Failure "the input ends too soon"
  token : rest -> case judge token of
    Right x -> Success x rest
    Left why -> Failure why

eof :: Parser t ()
eof = Parser $ \input -> if null input then Success () [] else Failure "the input goes on too long"

onFail :: Parser t a -> Parser t a -> Parser t a
onFail (Parser p) (Parser q) = Parser $ \input -> case p input of
  Failure _ -> q input
  success -> success

-- | Every failure can be recovered from, so the hint is of no use.
commit :: Parser t a -> Parser t a
commit p = p

apply :: Parser t (a -> b) -> Parser t a -> Parser t b
apply = ap
