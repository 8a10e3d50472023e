{-# LANGUAGE MagicHash, UnboxedTuples #-}

-- | Arithmetic on unboxed numbers.
module GHC.Prim
  ( Int#, Word#, Char#, Double#, Float#, State#, RealWorld, seq, coerce, (+#), (-#), (*#), quotInt#, remInt#
  , andI#, orI#, xorI#, uncheckedIShiftL#, uncheckedIShiftRA#, uncheckedIShiftRL#, plusWord#, minusWord#
  , timesWord#, quotWord#, remWord#, and#, or#, xor#, uncheckedShiftL#, uncheckedShiftRL#, popCnt#, clz#, ctz#
  , (+##), (-##), (*##), (/##), (**##), negateDouble#, fabsDouble#, expDouble#, logDouble#, sqrtDouble#
  , sinDouble#, cosDouble#, tanDouble#, asinDouble#, acosDouble#, atanDouble#, sinhDouble#, coshDouble#
  , tanhDouble#, plusFloat#, minusFloat#, timesFloat#, divideFloat#, negateFloat#, fabsFloat#, int2Word#
  , word2Int#, ord#, chr#, int2Double#, double2Int#, int2Float#, float2Int#, float2Double#, double2Float#, (==#)
  , (/=#), (<#), (<=#), (>#), (>=#), (==##), (/=##), (<##), (<=##), (>##), (>=##), eqWord#, neWord#, ltWord#
  , leWord#, gtWord#, geWord#, eqChar#, neChar#, ltChar#, leChar#, gtChar#, geChar#, eqFloat#, neFloat#, ltFloat#
  , leFloat#, gtFloat#, geFloat#, expFloat#, logFloat#, sqrtFloat#, sinFloat#, cosFloat#, tanFloat#, asinFloat#
  , acosFloat#, atanFloat#, sinhFloat#, coshFloat#, tanhFloat#, powerFloat#, negateInt#, notI#, not#
  , word2Double#, narrow8Int#, narrow16Int#, narrow32Int#, narrow8Word#, narrow16Word#, narrow32Word#
  , quotRemInt#, addIntC#, subIntC#, quotRemWord#, plusWord2#, timesWord2#
  ) where

import Base.IntBits (multiplyHigh)
import Base.ST (RealWorld)
import Base.Types (World)
import Base.Unlifted
import Base.Word (Word (..))
import Data.Coerce

infix 4 ==#, /=#, <#, <=#, >#, >=#, ==##, /=##, <##, <=##, >##, >=##
infixl 6 +#, -#, +##, -##
infixl 7 *#, *##, /##

type State# s = World

foreign import prim "intAdd" (+#) :: Int# -> Int# -> Int#
foreign import prim "intSub" (-#) :: Int# -> Int# -> Int#
foreign import prim "intMul" (*#) :: Int# -> Int# -> Int#
foreign import prim "intQuot" quotInt# :: Int# -> Int# -> Int#
foreign import prim "intRem" remInt# :: Int# -> Int# -> Int#
foreign import prim "intAnd" andI# :: Int# -> Int# -> Int#
foreign import prim "intOr" orI# :: Int# -> Int# -> Int#
foreign import prim "intXor" xorI# :: Int# -> Int# -> Int#
foreign import prim "intShiftLeft" uncheckedIShiftL# :: Int# -> Int# -> Int#
foreign import prim "intShiftRight" uncheckedIShiftRA# :: Int# -> Int# -> Int#
foreign import prim "wordShiftRight" uncheckedIShiftRL# :: Int# -> Int# -> Int#
foreign import prim "intAdd" plusWord# :: Word# -> Word# -> Word#
foreign import prim "intSub" minusWord# :: Word# -> Word# -> Word#
foreign import prim "intMul" timesWord# :: Word# -> Word# -> Word#
foreign import prim "wordQuot" quotWord# :: Word# -> Word# -> Word#
foreign import prim "wordRem" remWord# :: Word# -> Word# -> Word#
foreign import prim "intAnd" and# :: Word# -> Word# -> Word#
foreign import prim "intOr" or# :: Word# -> Word# -> Word#
foreign import prim "intXor" xor# :: Word# -> Word# -> Word#
foreign import prim "intShiftLeft" uncheckedShiftL# :: Word# -> Int# -> Word#
foreign import prim "wordShiftRight" uncheckedShiftRL# :: Word# -> Int# -> Word#
foreign import prim "intPopCount" popCnt# :: Word# -> Word#
foreign import prim "intLeadingZeros" clz# :: Word# -> Word#
foreign import prim "intTrailingZeros" ctz# :: Word# -> Word#
foreign import prim "doubleAdd" (+##) :: Double# -> Double# -> Double#
foreign import prim "doubleSub" (-##) :: Double# -> Double# -> Double#
foreign import prim "doubleMul" (*##) :: Double# -> Double# -> Double#
foreign import prim "doubleDiv" (/##) :: Double# -> Double# -> Double#
foreign import prim "doublePow" (**##) :: Double# -> Double# -> Double#
foreign import prim "doubleNegate" negateDouble# :: Double# -> Double#
foreign import prim "doubleAbs" fabsDouble# :: Double# -> Double#
foreign import prim "doubleExp" expDouble# :: Double# -> Double#
foreign import prim "doubleLog" logDouble# :: Double# -> Double#
foreign import prim "doubleSqrt" sqrtDouble# :: Double# -> Double#
foreign import prim "doubleSin" sinDouble# :: Double# -> Double#
foreign import prim "doubleCos" cosDouble# :: Double# -> Double#
foreign import prim "doubleTan" tanDouble# :: Double# -> Double#
foreign import prim "doubleAsin" asinDouble# :: Double# -> Double#
foreign import prim "doubleAcos" acosDouble# :: Double# -> Double#
foreign import prim "doubleAtan" atanDouble# :: Double# -> Double#
foreign import prim "doubleSinh" sinhDouble# :: Double# -> Double#
foreign import prim "doubleCosh" coshDouble# :: Double# -> Double#
foreign import prim "doubleTanh" tanhDouble# :: Double# -> Double#
foreign import prim "floatAdd" plusFloat# :: Float# -> Float# -> Float#
foreign import prim "floatSub" minusFloat# :: Float# -> Float# -> Float#
foreign import prim "floatMul" timesFloat# :: Float# -> Float# -> Float#
foreign import prim "floatDiv" divideFloat# :: Float# -> Float# -> Float#
foreign import prim "doubleNegate" negateFloat# :: Float# -> Float#
foreign import prim "doubleAbs" fabsFloat# :: Float# -> Float#
foreign import prim "coerce" int2Word# :: Int# -> Word#
foreign import prim "coerce" word2Int# :: Word# -> Int#
foreign import prim "coerce" ord# :: Char# -> Int#
foreign import prim "coerce" chr# :: Int# -> Char#
foreign import prim "intToDouble" int2Double# :: Int# -> Double#
foreign import prim "doubleToInt" double2Int# :: Double# -> Int#
foreign import prim "intToFloat" int2Float# :: Int# -> Float#
foreign import prim "doubleToInt" float2Int# :: Float# -> Int#
foreign import prim "coerce" float2Double# :: Float# -> Double#
foreign import prim "doubleToFloat" double2Float# :: Double# -> Float#

(==#), (/=#), (<#), (<=#), (>#), (>=#) :: Int# -> Int# -> Int#
Int# a ==# Int# b = flag (a == b)
Int# a /=# Int# b = flag (a /= b)
Int# a <# Int# b = flag (a < b)
Int# a <=# Int# b = flag (a <= b)
Int# a ># Int# b = flag (a > b)
Int# a >=# Int# b = flag (a >= b)

(==##), (/=##), (<##), (<=##), (>##), (>=##) :: Double# -> Double# -> Int#
Double# a ==## Double# b = flag (a == b)
Double# a /=## Double# b = flag (a /= b)
Double# a <## Double# b = flag (a < b)
Double# a <=## Double# b = flag (a <= b)
Double# a >## Double# b = flag (a > b)
Double# a >=## Double# b = flag (a >= b)

eqWord#, neWord#, ltWord#, leWord#, gtWord#, geWord# :: Word# -> Word# -> Int#
eqWord# (Word# a) (Word# b) = flag (Word a == Word b)
neWord# (Word# a) (Word# b) = flag (Word a /= Word b)
ltWord# (Word# a) (Word# b) = flag (Word a < Word b)
leWord# (Word# a) (Word# b) = flag (Word a <= Word b)
gtWord# (Word# a) (Word# b) = flag (Word a > Word b)
geWord# (Word# a) (Word# b) = flag (Word a >= Word b)

eqChar#, neChar#, ltChar#, leChar#, gtChar#, geChar# :: Char# -> Char# -> Int#
eqChar# (Char# a) (Char# b) = flag (a == b)
neChar# (Char# a) (Char# b) = flag (a /= b)
ltChar# (Char# a) (Char# b) = flag (a < b)
leChar# (Char# a) (Char# b) = flag (a <= b)
gtChar# (Char# a) (Char# b) = flag (a > b)
geChar# (Char# a) (Char# b) = flag (a >= b)

eqFloat#, neFloat#, ltFloat#, leFloat#, gtFloat#, geFloat# :: Float# -> Float# -> Int#
eqFloat# (Float# a) (Float# b) = flag (a == b)
neFloat# (Float# a) (Float# b) = flag (a /= b)
ltFloat# (Float# a) (Float# b) = flag (a < b)
leFloat# (Float# a) (Float# b) = flag (a <= b)
gtFloat# (Float# a) (Float# b) = flag (a > b)
geFloat# (Float# a) (Float# b) = flag (a >= b)

expFloat#, logFloat#, sqrtFloat#, sinFloat#, cosFloat#, tanFloat# :: Float# -> Float#
expFloat# (Float# a) = Float# (exp a)
logFloat# (Float# a) = Float# (log a)
sqrtFloat# (Float# a) = Float# (sqrt a)
sinFloat# (Float# a) = Float# (sin a)
cosFloat# (Float# a) = Float# (cos a)
tanFloat# (Float# a) = Float# (tan a)

asinFloat#, acosFloat#, atanFloat#, sinhFloat#, coshFloat#, tanhFloat# :: Float# -> Float#
asinFloat# (Float# a) = Float# (asin a)
acosFloat# (Float# a) = Float# (acos a)
atanFloat# (Float# a) = Float# (atan a)
sinhFloat# (Float# a) = Float# (sinh a)
coshFloat# (Float# a) = Float# (cosh a)
tanhFloat# (Float# a) = Float# (tanh a)

powerFloat# :: Float# -> Float# -> Float#
powerFloat# (Float# a) (Float# b) = Float# (a ** b)

negateInt#, notI# :: Int# -> Int#
negateInt# a = 0# -# a
notI# a = xorI# a -1#

not# :: Word# -> Word#
not# a = xor# a (int2Word# -1#)

word2Double# :: Word# -> Double#
word2Double# (Word# a) = Double# (fromIntegral (Word a))

narrow8Int#, narrow16Int#, narrow32Int# :: Int# -> Int#
narrow8Int# a = uncheckedIShiftRA# (uncheckedIShiftL# a 56#) 56#
narrow16Int# a = uncheckedIShiftRA# (uncheckedIShiftL# a 48#) 48#
narrow32Int# a = uncheckedIShiftRA# (uncheckedIShiftL# a 32#) 32#

narrow8Word#, narrow16Word#, narrow32Word# :: Word# -> Word#
narrow8Word# a = and# a 0xFF##
narrow16Word# a = and# a 0xFFFF##
narrow32Word# a = and# a 0xFFFFFFFF##

quotRemInt#, addIntC#, subIntC# :: Int# -> Int# -> (# Int#, Int# #)
quotRemInt# a b = (# quotInt# a b, remInt# a b #)
addIntC# a b = case a +# b of c -> (# c, andI# (xorI# a c) (xorI# b c) <# 0# #)
subIntC# a b = case a -# b of c -> (# c, andI# (xorI# a b) (xorI# a c) <# 0# #)

quotRemWord#, plusWord2#, timesWord2# :: Word# -> Word# -> (# Word#, Word# #)
quotRemWord# a b = (# quotWord# a b, remWord# a b #)
plusWord2# a b = case plusWord# a b of c -> (# int2Word# (ltWord# c a), c #)
timesWord2# a@(Word# x) b@(Word# y) = (# Word# (multiplyHigh x y), timesWord# a b #)

flag :: Bool -> Int#
flag holds = if holds then 1# else 0#
