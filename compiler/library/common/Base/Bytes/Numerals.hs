-- | Reading decimal numbers from ASCII.
module Base.Bytes.Numerals (readInt, readInteger, digitsAt, wholeNumber) where

import Base.Bytes (ByteString (..), after, before, between, byteAt, size)
import Base.IntBits
import Base.Packed

-- | The sign is optional, and a number that is too large wraps.
readInt :: ByteString -> Maybe (Int, ByteString)
readInt (Bytes p at n)
  | n == 0 = Nothing
  | first == 45 = accumulate p (at + 1) end 0 (finish p (at + 1) end (-1))
  | first == 43 = accumulate p (at + 1) end 0 (finish p (at + 1) end 1)
  | otherwise = accumulate p at end 0 (finish p at end 1)
  where
    first = indexByte p at
    end = at + n

finish :: Packed -> Int -> Int -> Int -> Int -> Int -> Maybe (Int, ByteString)
finish p start end sign i total
  | i == start = Nothing
  | otherwise = let { n = sign * total; rest = between p i end } in n `seq` rest `seq` Just (n, rest)

-- | Passes the digits, and goes on with the next index and their value.
accumulate :: Packed -> Int -> Int -> Int -> (Int -> Int -> a) -> a
accumulate p i end total done
  | total `seq` i == end = done i total
  | unsignedLess digit 10 = accumulate p (i + 1) end (total * 10 + digit) done
  | otherwise = done i total
  where
    digit = indexByte p i - 48

readInteger :: ByteString -> Maybe (Integer, ByteString)
readInteger s
  | size s == 0 = Nothing
  | byteAt s 0 == 45 = unsigned negate (after 1 s)
  | byteAt s 0 == 43 = unsigned id (after 1 s)
  | otherwise = unsigned id s
  where
    unsigned sign text = case digitsAt text of
      0 -> Nothing
      n -> let value = sign (wholeNumber (before n text)) in value `seq` Just (value, after n text)

-- | How many digits there are at the start.
digitsAt :: ByteString -> Int
digitsAt (Bytes p at n) = from at - at
  where
    from i = if i < at + n && unsignedLess (indexByte p i - 48) 10 then from (i + 1) else i

-- | The value of a string of digits. A long one is halved, so that the products are of numbers of like size.
wholeNumber :: ByteString -> Integer
wholeNumber s@(Bytes p at n)
  | n <= 18 = toInteger (accumulate p at (at + n) 0 (\_ total -> total))
  | otherwise = let low = n `quot` 2 in wholeNumber (before (n - low) s) * 10 ^ low + wholeNumber (after (n - low) s)
