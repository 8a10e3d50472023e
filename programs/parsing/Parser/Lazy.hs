-- | Partial parsing (Wallace, Partial Parsing, §4). Bind is strict, so choice still works, but 'apply' succeeds without
-- running its second parser. An error that is found after that is an 'ErrorCall' inside the value.
module Parser.Lazy (Parser, parse, accept, eof, onFail, commit, apply) where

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

-- | No choice can catch an exception, so it serves as the failure from which there is no recovery.
commit :: Parser t a -> Parser t a
commit (Parser p) = Parser $ \input -> case p input of
  Failure why -> errorWithoutStackTrace why
  success -> success

-- | If the second parser fails, the input after it raises as well as its value, so nothing is read past an error.
apply :: Parser t (a -> b) -> Parser t a -> Parser t b
apply (Parser p) (Parser q) = Parser $ \input -> case p input of
  Failure why -> Failure why
  Success f middle -> let (x, rest) = orRaise (q middle) in Success (f x) rest

orRaise :: Result t a -> (a, [t])
orRaise (Success x rest) = (x, rest)
orRaise (Failure why) = errorWithoutStackTrace why
