{-# LANGUAGE NoImplicitPrelude #-}

-- | Floating-point numbers as text.
module Base.ShowFloat (showsFloat, digitsOf, spelled, general, scientific, positional) where

import Base.Classes
import Base.Floating
import Base.Function
import Base.Ints
import Base.List
import Base.Num
import Base.Real
import Base.Show
import Base.Types

-- | Writes the digits of 0.d1d2… times 10 ^ place.
type Notation = [Int] -> Int -> String

digitsOf :: Int -> [Int]
digitsOf n = map (\c -> ord c - ord '0') (show n)

showsFloat :: RealFloat a => Int -> a -> ShowS
showsFloat precedence x = showParen (precedence > 6 && (x < 0 || isNegativeZero x)) (spelled (general Nothing) x)

spelled :: RealFloat a => Notation -> a -> ShowS
spelled notation x rest
  | isNaN x = "NaN" ++ rest
  | x < 0 || isNegativeZero x = '-' : spelled notation (negate x) rest
  | isInfinite x = "Infinity" ++ rest
  | otherwise = uncurry notation (decimalDigits x) ++ rest

-- Each notation takes the number of decimals, or else writes all the digits.

general, scientific, positional :: Maybe Int -> Notation
general decimals digits place = (if place < 0 || place > 7 then scientific else positional) decimals digits place

scientific decimals digits place = case decimals of
  Nothing -> written digits (place - 1) "0"
  Just wanted ->
    let size = max 0 wanted + 1
        kept = rounded size digits
     in written (take size kept) (place - 1 + length kept - size) ""
  where
    written kept power ifNone =
      pointed (take 1 kept) (drop 1 kept) ifNone ++ 'e' : show (if digits == [0] then 0 else power)

positional decimals digits place = case decimals of
  Nothing -> pointed (rounded whole (take whole aligned)) (drop whole aligned) "0"
  Just wanted ->
    let kept = rounded (whole + max 0 wanted) aligned
     in uncurry pointed (splitAt (length kept - max 0 wanted) kept) ""
  where
    whole = max 1 place
    aligned = replicate (whole - place) 0 ++ digits

pointed :: [Int] -> [Int] -> String -> String
pointed whole fraction ifNone = map digit whole ++ case if null fraction then ifNone else map digit fraction of
  [] -> []
  text -> '.' : text
  where
    digit n = unsafeChr (ord '0' + n)

-- | The first so many digits, with zeros if they run out, and a tie rounded to even. A carry makes one digit more.
rounded :: Int -> [Int] -> [Int]
rounded size digits = if roundsUp then reverse (increment (reverse kept)) else kept
  where
    kept = take size (digits ++ repeat 0)
    roundsUp = case drop size digits of
      [] -> False
      next : later -> next > 5 || (next == 5 && (any (/= 0) later || odd (last kept)))
    increment [] = [1]
    increment (d : higher) = if d == 9 then 0 : increment higher else d + 1 : higher
