import Data.Bits
import Data.Int
import Data.Ix
import Data.Word
import Probe

exercise :: (FiniteBits a, Integral a, Bounded a, Ix a, Read a, Show a) => a -> IO ()
exercise x = do
  let (least, greatest) = (minBound, maxBound) `asTypeOf` (x, x)
  probe (least, greatest, greatest + 1, least - 1, greatest * greatest, negate x, abs least, signum (-x), x ^ 20)
  probe [f n | n <- [x, -x], f <- [complement, (.&. 60), (.|. 3), xor 85, (`div` 7), (`rem` 7), (`setBit` 7), (`clearBit` 2)]]
  probe [f n by | n <- [x, -x], f <- [shiftL, shiftR, rotateL, rotateR, \m -> shift m . negate], by <- [0, 3, 9, 64]]
  probe [[popCount n, countLeadingZeros n, countTrailingZeros n, finiteBitSize n] | n <- [0, x, -x]]
  probe (isSigned x, testBit (-x) 70, toInteger (-x), fromIntegral (-x `shiftR` 1 `shiftL` 12) :: Double, read "-1" `asTypeOf` x, -x < x)
  probe ([greatest - 1 ..], [least + 2, least + 1 ..], range (1, 3 `asTypeOf` x), index (3, 120) x, toRational x)
  mapM_ probe [least `div` (-1), x `mod` 0, shiftL x (-1)]

main :: IO ()
main = do
  exercise (100 :: Int8) >> exercise (100 :: Int16) >> exercise (100 :: Int32) >> exercise (100 :: Int64)
  exercise (100 :: Word8) >> exercise (100 :: Word16) >> exercise (100 :: Word32) >> exercise (100 :: Word64)
  exercise (100 :: Int) >> exercise (100 :: Word)
  mapM_ probe [succ maxBound, pred 0, toEnum 300 :: Word8]
  mapM_ probe [succ maxBound, toEnum (-1), toEnum (fromEnum (maxBound :: Word)) :: Word]
  probe (byteSwap32 0x01020304, byteSwap64 1, bitReverse8 3, toIntegralSized (300 :: Int) :: Maybe Word8)
  probe [(popCount n, testBit n 100, complement n, shiftR n 70) | n <- [5, -5, 3 ^ 70, -(3 ^ 70) :: Integer]]
  probe (True `xor` True, popCount True, bit 100 :: Integer)
