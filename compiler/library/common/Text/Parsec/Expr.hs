module Text.Parsec.Expr (Assoc (..), Operator (..), OperatorTable, buildExpressionParser) where

import Text.Parsec.Combinator
import Text.Parsec.Prim

data Assoc = AssocNone | AssocLeft | AssocRight

data Operator s u m a
  = Infix (ParsecT s u m (a -> a -> a)) Assoc
  | Prefix (ParsecT s u m (a -> a))
  | Postfix (ParsecT s u m (a -> a))

-- | Levels of precedence, the tightest first.
type OperatorTable s u m a = [[Operator s u m a]]

buildExpressionParser :: Stream s m t => OperatorTable s u m a -> ParsecT s u m a -> ParsecT s u m a
buildExpressionParser table simplest = foldl level simplest table

-- | Operators of one level must agree on how they associate.
level :: Stream s m t => ParsecT s u m a -> [Operator s u m a] -> ParsecT s u m a
level tighter operators = operand >>= \x -> toRight x <|> toLeft x <|> once x <|> return x <?> "operator"
  where
    rights = choice [p | Infix p AssocRight <- operators]
    lefts = choice [p | Infix p AssocLeft <- operators]
    neithers = choice [p | Infix p AssocNone <- operators]
    prefix = option id (choice [p | Prefix p <- operators] <?> "")
    postfix = option id (choice [p | Postfix p <- operators] <?> "")
    operand = prefix >>= \before -> tighter >>= \x -> fmap ($ before x) postfix

    refuse kind p = try (p >> fail ("ambiguous use of a " ++ kind ++ " associative operator"))
    noRight = refuse "right" rights
    noLeft = refuse "left" lefts
    noNeither = refuse "non" neithers

    toRight x = (rights >>= \f -> operand >>= \y -> fmap (f x) (option y (toRight y))) <|> noLeft <|> noNeither
    toLeft x = (lefts >>= \f -> operand >>= \y -> let z = f x y in option z (toLeft z)) <|> noRight <|> noNeither
    once x = neithers >>= \f -> operand >>= \y -> noRight <|> noLeft <|> noNeither <|> return (f x y)
