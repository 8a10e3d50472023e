-- | Reading numbers from either kind of Text, given how to take one apart.
module Base.Text.Read (Source (..), Reader, decimal, hexadecimal, signed, rational, double) where

import Base.Bytes (ByteString, unpack)
import qualified Base.Bytes as Bytes
import Base.Bytes.Numerals (wholeNumber)
import Base.Ints (unsafeChr)
import Data.Char (digitToInt, isDigit, isHexDigit)
import Data.List (foldl')
import Data.Ratio ((%))

class Source t where
  next :: t -> Maybe (Char, t)

  -- | The test holds only of ASCII.
  spanBytes :: (Char -> Bool) -> t -> (ByteString, t)

type Reader t a = t -> Either String (a, t)

digits :: Source t => Reader t ByteString
digits text = case spanBytes isDigit text of
  (found, rest) -> if Bytes.size found == 0 then Left "input does not start with a digit" else Right (found, rest)

decimal, hexadecimal :: (Source t, Integral a) => Reader t a
decimal text = fmap (\(found, rest) -> (fromInteger (wholeNumber found), rest)) (digits text)
hexadecimal text = case spanBytes isHexDigit unprefixed of
  (found, rest)
    | Bytes.size found == 0 -> Left "input does not start with a hexadecimal digit"
    | otherwise -> Right (foldl' (\n b -> 16 * n + fromIntegral (digitToInt (unsafeChr b))) 0 (unpack found), rest)
  where
    unprefixed
      | Just ('0', later) <- next text, Just (x, rest) <- next later, x == 'x' || x == 'X' = rest
      | otherwise = text

signed :: (Source t, Num a) => Reader t a -> Reader t a
signed reader text = case next text of
  Just ('-', rest) -> fmap (\(n, left) -> (negate n, left)) (reader rest)
  Just ('+', rest) -> reader rest
  _ -> reader text

rational :: (Source t, Fractional a) => Reader t a
rational = fractional (\whole part scale -> fromRational (fromInteger whole + part % scale))

double :: Source t => Reader t Double
double = fractional (\whole part scale -> fromInteger whole + fromInteger part / fromInteger scale)

-- | `combine` is given the whole part, and the fraction's numerator and denominator.
fractional :: (Source t, Fractional a) => (Integer -> Integer -> Integer -> a) -> Reader t a
fractional combine = signed $ \text -> do
  (whole, afterWhole) <- decimal text
  let (fraction, afterFraction) = after (== '.') digits Bytes.empty afterWhole
      (power, rest) = after (\c -> c == 'e' || c == 'E') (signed decimal) (0 :: Int) afterFraction
      mantissa
        | Bytes.size fraction == 0 = fromInteger whole
        | otherwise = combine whole (wholeNumber fraction) (10 ^ Bytes.size fraction)
  return (if power == 0 then mantissa else mantissa * 10 ^^ power, rest)

-- | What follows a mark, or else the default, with nothing taken.
after :: Source t => (Char -> Bool) -> Reader t a -> a -> t -> (a, t)
after isMark reader absent text
  | Just (c, rest) <- next text, isMark c, Right found <- reader rest = found
  | otherwise = (absent, text)
