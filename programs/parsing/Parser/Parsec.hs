-- | The same interface over Parsec, for GHC alone. Parsec commits to a branch as soon as that takes a token, so this
-- agrees with the other libraries only on a grammar in which one token decides every choice.
module Parser.Parsec (Parser, parse, accept, eof, onFail, commit, apply) where

import qualified Text.Parsec as Parsec
import Text.Parsec.Error (Message (Message), errorMessages)

infixl 3 `apply`
infixr 2 `onFail`

type Parser t = Parsec.Parsec [t] ()

-- | Parsec gathers the reasons of all the branches that failed at one token. The last is the one that the others give.
parse :: Parser t a -> [t] -> Either String a
parse p = either (Left . lastReason) Right . Parsec.parse p ""
  where
    lastReason failure = last ("no parse" : [why | Message why <- errorMessages failure])

accept :: (t -> Either String a) -> Parser t a
accept judge = do
  input <- Parsec.getInput
  case input of
    [] -> fail "the input ends too soon"
    token : _ -> either fail (<$ anyToken) (judge token)

anyToken :: Parser t t
anyToken = Parsec.tokenPrim (const "") (\at _ _ -> Parsec.incSourceColumn at 1) Just

eof :: Parser t ()
eof = do
  input <- Parsec.getInput
  if null input then return () else fail "the input goes on too long"

onFail :: Parser t a -> Parser t a -> Parser t a
onFail = (Parsec.<|>)

commit :: Parser t a -> Parser t a
commit p = p

apply :: Parser t (a -> b) -> Parser t a -> Parser t b
apply = (<*>)
