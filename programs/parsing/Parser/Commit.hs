-- | Backtracking with two kinds of failure (Wallace, Partial Parsing, §3). No choice recovers from one that comes after
-- a 'commit', so its message reaches the user, and the choice need not keep its input.
module Parser.Commit (Parser, parse, accept, eof, onFail, commit, apply) where

import Control.Monad (ap, liftM)

infixl 3 `apply`
infixr 2 `onFail`

newtype Parser t a = Parser ([t] -> Result t a)

-- | 'Committed' is known before the result in it is, and never holds another 'Committed'.
data Result t a = Success a [t] | Failure String | Committed (Result t a)

run :: Parser t a -> [t] -> Result t a
run (Parser p) = p

-- | If the marks piled up, each bind would pass all of those within it, and a list would take quadratic time.
committed :: Result t a -> Result t a
committed result = Committed $ case result of
  Committed inner -> inner
  _ -> result

instance Functor (Parser t) where
  fmap = liftM

instance Applicative (Parser t) where
  pure x = Parser (Success x)
  (<*>) = ap

instance Monad (Parser t) where
  Parser p >>= f = Parser (\input -> p input `andThen` f)

andThen :: Result t a -> (a -> Parser t b) -> Result t b
andThen (Success x rest) f = run (f x) rest
andThen (Failure why) _ = Failure why
andThen (Committed inner) f = committed (inner `andThen` f)

instance MonadFail (Parser t) where
  fail why = Parser (\_ -> Failure why)

parse :: Parser t a -> [t] -> Either String a
parse (Parser p) input = outcome (p input)
  where
    outcome (Success x _) = Right x
    outcome (Failure why) = Left why
    outcome (Committed inner) = outcome inner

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
  decided -> decided

commit :: Parser t a -> Parser t a
commit (Parser p) = Parser (\input -> committed (p input))

apply :: Parser t (a -> b) -> Parser t a -> Parser t b
apply = ap
