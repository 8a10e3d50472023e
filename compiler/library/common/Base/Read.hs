{-# LANGUAGE NoImplicitPrelude #-}

-- | The class Read.
module Base.Read
  ( ReadS, ReadPrec (..), Read (..), reads, read, readEither, readParen, readWhole, readBracketed, readApplied
  , readChoice, readAtPrecedence, readConstant, readToken, readField, readNumber
  ) where

import Base.Char
import Base.Classes
import Base.Double ()
import Base.Float ()
import Base.Function
import Base.Ints
import Base.Lex
import Base.List
import Base.Num
import Base.Real
import Base.Types
import Base.Word
import Machine.Failure
import Machine.Integer

infixl 5 `readToken`, `readField`

type ReadS a = String -> [(a, String)]

newtype ReadPrec a = ReadPrec (Int -> ReadS a)

class Read a where
  readsPrec :: Int -> ReadS a
  readList :: ReadS [a]
  readPrec :: ReadPrec a
  readListPrec :: ReadPrec [a]
  readsPrec = case readPrec of ReadPrec parser -> parser
  readList = readBracketed (readsPrec 0)
  readPrec = ReadPrec readsPrec
  readListPrec = ReadPrec (const readList)

reads :: Read a => ReadS a
reads = readsPrec 0

readEither :: Read a => String -> Either String a
readEither text = case [x | (x, rest) <- reads text, all isSpace rest] of
  [x] -> Right x
  [] -> Left "Prelude.read: no parse"
  _ -> Left "Prelude.read: ambiguous parse"

read :: Read a => String -> a
read text = either error id (readEither text)

-- | What follows this token, if it is the next.
after :: String -> String -> [String]
after wanted text = case lexeme text of
  Just (token, rest) | token == wanted -> [rest]
  _ -> []

-- | What follows this punctuation mark, which is a token wherever it stands.
afterMark :: Char -> String -> [String]
afterMark mark text = case dropWhile isSpace text of
  c : rest | c == mark -> [rest]
  _ -> []

readParen :: Bool -> ReadS a -> ReadS a
readParen required inner text = if required then enclosed else inner text ++ enclosed
  where
    enclosed =
      [(x, end) | start <- afterMark '(' text, (x, rest) <- readParen False inner start, end <- afterMark ')' rest]

-- | A list in brackets, given how to read an item.
readBracketed :: ReadS a -> ReadS [a]
readBracketed item = readParen False (\text -> concatMap opened (afterMark '[' text))
  where
    opened text = closed [] text ++ items [] text
    closed seen text = [(reverse seen, rest) | rest <- afterMark ']' text]
    items seen text = case item text of
      [only] -> next seen only
      several -> concatMap (next seen) several
    next seen (x, text) = case afterMark ',' text of
      rest : _ -> items (x : seen) rest
      [] -> closed (x : seen) text

-- The next five are what derived instances are made of.

readChoice :: [ReadS a] -> ReadS a
readChoice choices text = concatMap ($ text) choices

-- | Takes the precedence of the context and that of the constructor.
readAtPrecedence :: Int -> Int -> ReadS a -> ReadS a
readAtPrecedence context own = readParen (context > own)

readConstant :: a -> ReadS a
readConstant x text = [(x, text)]

readToken :: ReadS a -> String -> ReadS a
readToken earlier token text = [(x, end) | (x, rest) <- earlier text, end <- after token rest]

readField :: Read b => ReadS (b -> a) -> Int -> ReadS a
readField earlier precedence text = [(f x, end) | (f, rest) <- earlier text, (x, end) <- readsPrec precedence rest]

-- | One token, in any number of parentheses, given what it means.
readLiteral :: (String -> Maybe a) -> ReadS a
readLiteral meaning = readParen False (literal meaning)

literal :: (String -> Maybe a) -> ReadS a
literal meaning text = case lexeme text of
  Just (token, rest) | Just x <- meaning token -> [(x, rest)]
  _ -> []

-- | GHC takes a minus sign at any precedence.
readNumber :: Num a => (String -> Maybe a) -> Int -> ReadS a
readNumber meaning _ = readParen False $ \text -> case lexeme text of
  Just ("-", rest) -> [(negate x, end) | (x, end) <- literal meaning rest]
  Just (token, rest) | Just x <- meaning token -> [(x, rest)]
  _ -> []

-- | Most input is a few plain digits, which are added up as they come.
readWhole :: Num a => Int -> ReadS a
readWhole precedence text = case plainDigits 0 0 text of
  Just (n, rest) -> [(fromInt n, rest)]
  Nothing -> readNumber whole precedence text
  where
    whole token = case number token of
      Just (Whole n) -> Just (fromInteger n)
      _ -> Nothing

-- | Takes the value and the number of the digits so far. It gives up where the lexer might see more than digits.
plainDigits :: Int -> Int -> String -> Maybe (Int, String)
plainDigits total count text = case text of
  c : rest
    | isDigit c -> if count < 18 then plainDigits (10 * total + (ord c - ord '0')) (count + 1) rest else Nothing
    | c == '.' || isAlpha c -> Nothing
  _ -> if count == 0 then Nothing else total `seq` Just (total, text)

-- | Takes the machine's conversion from decimal, which serves when the digits fit in an Int.
readFloating :: Fractional a => (Int -> Int -> a) -> Int -> ReadS a
readFloating fromDecimal = readNumber $ \token -> case number token of
  Just (Whole n) -> Just (value n 0)
  Just (Decimal mantissa power) -> Just (value mantissa power)
  Nothing -> lookup token [("NaN", 0 / 0), ("Infinity", 1 / 0)]
  where
    value mantissa power
      | integerFitsInt mantissa = fromDecimal (fromInteger mantissa) (withinReach 400 power)
      | otherwise = fromRational (decimalLiteral mantissa (withinReach (400 + integerBitLength mantissa) power))
    -- Past this the result is zero or infinite anyway, and the power of ten could fill the heap.
    withinReach reach power = fromInteger (max (toInteger (negate reach)) (min (toInteger reach) power))

foreign import prim "doubleFromDecimal" doubleFromDecimal :: Int -> Int -> Double
foreign import prim "floatFromDecimal" floatFromDecimal :: Int -> Int -> Float

instance Read Int where
  readsPrec = readWhole

instance Read Integer where
  readsPrec = readWhole

instance Read Word where
  readsPrec = readWhole

instance Read Double where
  readsPrec = readFloating doubleFromDecimal

instance Read Float where
  readsPrec = readFloating floatFromDecimal

instance (Integral a, Read a) => Read (Ratio a) where
  readsPrec precedence = readAtPrecedence precedence 7 (readConstant (%) `readField` 8 `readToken` "%" `readField` 8)

instance Read Char where
  readsPrec _ = readLiteral $ \token -> case token of
    '\'' : body | Just (c, _, _) <- literalChar body -> Just c
    _ -> Nothing
  readList = readChoice [readLiteral string, readBracketed reads]
    where
      string ('"' : body) | Just (text, _, _) <- stringBody body = Just text
      string _ = Nothing

instance Read a => Read [a] where
  readsPrec _ = readList

instance Read Bool where
  readsPrec _ = readLiteral (`lookup` [("False", False), ("True", True)])

instance Read Ordering where
  readsPrec _ = readLiteral (`lookup` [("LT", LT), ("EQ", EQ), ("GT", GT)])

-- | A constructor of this name and one field.
readApplied :: Read a => Int -> String -> (a -> b) -> ReadS b
readApplied precedence name f = readAtPrecedence precedence 10 (readConstant f `readToken` name `readField` 11)

instance Read a => Read (Maybe a) where
  readsPrec precedence = readChoice [readLiteral (`lookup` [("Nothing", Nothing)]), readApplied precedence "Just" Just]

instance (Read a, Read b) => Read (Either a b) where
  readsPrec precedence = readChoice [readApplied precedence "Left" Left, readApplied precedence "Right" Right]

instance Read a => Read (NonEmpty a) where
  readsPrec precedence = readAtPrecedence precedence 5 (readConstant (:|) `readField` 6 `readToken` ":|" `readField` 6)

instance Read () where
  readsPrec _ = tuple (readConstant () `readToken` "(")

tuple :: ReadS a -> ReadS a
tuple components = readParen False (components `readToken` ")")

opening :: Read a => (a -> b) -> ReadS b
opening f = readConstant f `readToken` "(" `readField` 0

comma :: Read a => ReadS (a -> b) -> ReadS b
comma earlier = earlier `readToken` "," `readField` 0

instance (Read a, Read b) => Read (a, b) where
  readsPrec _ = tuple $ comma $ opening (,)

instance (Read a, Read b, Read c) => Read (a, b, c) where
  readsPrec _ = tuple $ comma $ comma $ opening (,,)

instance (Read a, Read b, Read c, Read d) => Read (a, b, c, d) where
  readsPrec _ = tuple $ comma $ comma $ comma $ opening (,,,)

instance (Read a, Read b, Read c, Read d, Read e) => Read (a, b, c, d, e) where
  readsPrec _ = tuple $ comma $ comma $ comma $ comma $ opening (,,,,)

instance (Read a, Read b, Read c, Read d, Read e, Read f) => Read (a, b, c, d, e, f) where
  readsPrec _ = tuple $ comma $ comma $ comma $ comma $ comma $ opening (,,,,,)

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g) => Read (a, b, c, d, e, f, g) where
  readsPrec _ = tuple $ comma $ comma $ comma $ comma $ comma $ comma $ opening (,,,,,,)

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h) => Read (a, b, c, d, e, f, g, h) where
  readsPrec _ = tuple $ comma $ comma $ comma $ comma $ comma $ comma $ comma $ opening (,,,,,,,)

instance
  (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i) =>
  Read (a, b, c, d, e, f, g, h, i) where
  readsPrec _ = tuple $ comma $ comma $ comma $ comma $ comma $ comma $ comma $ comma $ opening (,,,,,,,,)

instance
  (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j) =>
  Read (a, b, c, d, e, f, g, h, i, j) where
  readsPrec _ = tuple $ comma $ comma $ comma $ comma $ comma $ comma $ comma $ comma $ comma $ opening (,,,,,,,,,)

instance
  (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k) =>
  Read (a, b, c, d, e, f, g, h, i, j, k) where
  readsPrec _ = tuple $ comma $ comma $ comma $ comma $ comma $ comma $ comma $
    comma $ comma $ comma $ opening (,,,,,,,,,,)

instance
  (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k, Read l) =>
  Read (a, b, c, d, e, f, g, h, i, j, k, l) where
  readsPrec _ = tuple $ comma $ comma $ comma $ comma $ comma $ comma $ comma $
    comma $ comma $ comma $ comma $ opening (,,,,,,,,,,,)

instance
  (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k, Read l, Read m) =>
  Read (a, b, c, d, e, f, g, h, i, j, k, l, m) where
  readsPrec _ = tuple $ comma $ comma $ comma $ comma $ comma $ comma $ comma $
    comma $ comma $ comma $ comma $ comma $ opening (,,,,,,,,,,,,)

instance
  (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k, Read l, Read m, Read n) =>
  Read (a, b, c, d, e, f, g, h, i, j, k, l, m, n) where
  readsPrec _ = tuple $ comma $ comma $ comma $ comma $ comma $ comma $ comma $
    comma $ comma $ comma $ comma $ comma $ comma $ opening (,,,,,,,,,,,,,)

instance
  ( Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h
  , Read i, Read j, Read k, Read l, Read m, Read n, Read o
  ) => Read (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) where
  readsPrec _ = tuple $ comma $ comma $ comma $ comma $ comma $ comma $ comma $
    comma $ comma $ comma $ comma $ comma $ comma $ comma $ opening (,,,,,,,,,,,,,,)
