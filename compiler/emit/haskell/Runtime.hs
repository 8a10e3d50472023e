{-# LANGUAGE BangPatterns, LambdaCase, MagicHash, PatternSynonyms, UnboxedTuples, ViewPatterns #-}
-- In Core an effect is an ordinary application, so GHC must neither merge two that look alike nor float one out.
-- GHC 9.0.2's liberate-case pass can confuse two variables in code like ours, and then GHC panics.
{-# OPTIONS_GHC -w -fno-cse -fno-full-laziness -fno-liberate-case #-}

-- | The primitives of the large profile, each under its own name. compiler/primitives/primitives.ts says what they mean.
module Runtime where

import qualified Control.Exception as Exception
import Control.Monad (forM_, when)
import Data.Bits
import qualified Data.Char as Char
import Data.IORef
import Foreign.C.Types (CInt (..))
import GHC.Exts
import GHC.Float
  ( castDoubleToWord64, castFloatToWord32, castWord32ToFloat, castWord64ToDouble, double2Float, double2Int, expm1
  , float2Double, floatToDigits, int2Double, int2Float, log1p )
import GHC.IO (IO (..), unsafeDupableInterleaveIO, unsafeDupablePerformIO, unsafePerformIO)
import GHC.IO.Encoding (mkTextEncoding, setFileSystemEncoding, setLocaleEncoding)
import Prelude hiding (error, floatDigits, getChar, getContents, putChar)
import qualified System.Environment as Environment
import System.Exit (ExitCode (..), exitWith)
import qualified System.IO as IO
import qualified System.IO.Error as IO
import Unsafe.Coerce (unsafeCoerce)

-- * Values and effects

-- | Any value. Every other type here is lifted too, so that going between them costs nothing when the program runs.
type V = Any

co :: a -> b
co = unsafeCoerce
{-# INLINE co #-}

unpack :: String -> [V]
unpack = map (co . Char.ord)

data Result = Result V V

-- | An effect happens when its application is evaluated. Each is a call that GHC cannot see into.
effect0 :: IO r -> V -> Result
effect0 (IO action) world = case action realWorld# of (# _, value #) -> Result world (co value)
{-# INLINE effect0 #-}

effect1 :: (a -> IO r) -> a -> V -> Result
effect1 action a world = effect0 (action a) world
{-# INLINE effect1 #-}

effect2 :: (a -> b -> IO r) -> a -> b -> V -> Result
effect2 action a b world = effect0 (action a b) world
{-# INLINE effect2 #-}

effect3 :: (a -> b -> c -> IO r) -> a -> b -> c -> V -> Result
effect3 action a b c world = effect0 (action a b c) world
{-# INLINE effect3 #-}

effect5 :: (a -> b -> c -> d -> e -> IO r) -> a -> b -> c -> d -> e -> V -> Result
effect5 action a b c d e world = effect0 (action a b c d e) world
{-# INLINE effect5 #-}

effect6 :: (a -> b -> c -> d -> e -> f -> IO r) -> a -> b -> c -> d -> e -> f -> V -> Result
effect6 action a b c d e f world = effect0 (action a b c d e f) world
{-# INLINE effect6 #-}

-- | Marks what follows some effects. GHC evaluates nothing early on account of code that comes after an IO call.
after :: a -> a
after rest = case barrier realWorld# of (# _, _ #) -> rest
{-# INLINE after #-}

barrier :: State# RealWorld -> (# State# RealWorld, () #)
barrier state = (# state, () #)
{-# NOINLINE barrier #-}

-- | Evaluates the entry, which is the exit status.
run :: Int -> IO ()
run status = do
  encoding <- mkTextEncoding "UTF-8//ROUNDTRIP"
  setLocaleEncoding encoding >> setFileSystemEncoding encoding
  forM_ [IO.stdout, IO.stderr] (`IO.hSetEncoding` encoding)
  addChannel 1 IO.stdout 2 >> addChannel 2 IO.stderr 0
  (Exception.evaluate status >>= exit) `Exception.finally` (readIORef channels >>= mapM_ (closeFile . fst))
{-# NOINLINE run #-}

-- * Exceptions

data Raised = Raised V | Fault Int

instance Show Raised where
  show (Raised _) = "uncaught exception"
  show (Fault n) = ["<<loop>>", "stack overflow", "heap overflow"] !! n

instance Exception.Exception Raised

catch :: V -> V -> V -> V
catch subject onRaise onFault = case unsafeDupablePerformIO (Exception.tryJust raised (Exception.evaluate subject)) of
  Right value -> value
  Left (Raised exception) -> co onRaise exception
  Left (Fault n) -> co onFault n
  where
    raised some
      | Just Exception.NonTermination <- Exception.fromException some = Just (Fault 0)
      | Just Exception.StackOverflow <- Exception.fromException some = Just (Fault 1)
      | Just Exception.HeapOverflow <- Exception.fromException some = Just (Fault 2)
      | otherwise = Exception.fromException some
{-# NOINLINE catch #-}

raise :: V -> V
raise exception = Exception.throw (Raised exception)

raiseFault :: Int -> V
raiseFault n = Exception.throw (Fault n)

error, matchFailure :: [V] -> V
error text = errorWithoutStackTrace (map (Char.chr . co) text)
matchFailure = error

intSeq :: Int -> V -> V
intSeq = seq

-- * Int, Word and Char

intEq, intNe, intLt, intLe, intGt, intGe, wordLt, wordLe :: Int -> Int -> Bool
intEq = (==); intNe = (/=); intLt = (<); intLe = (<=); intGt = (>); intGe = (>=)
wordLt a b = unsigned a < unsigned b
wordLe a b = unsigned a <= unsigned b

intAddOverflows, intSubOverflows, intMulOverflows :: Int -> Int -> Bool
intAddOverflows (I# a) (I# b) = case addIntC# a b of (# _, carry #) -> I# carry /= 0
intSubOverflows (I# a) (I# b) = case subIntC# a b of (# _, carry #) -> I# carry /= 0
intMulOverflows (I# a) (I# b) = I# (mulIntMayOflo# a b) /= 0 && productWraps (I# a) (I# b)

productWraps :: Int -> Int -> Bool
productWraps a b = toInteger a * toInteger b /= toInteger (a * b)
{-# NOINLINE productWraps #-}

intAdd, intSub, intMul, intQuot, intRem, intDiv, intMod, intAnd, intOr, intXor :: Int -> Int -> Int
intAdd = (+); intSub = (-); intMul = (*); intAnd = (.&.); intOr = (.|.); intXor = xor
intQuot a b = case b of { 0 -> seq a 0; -1 -> negate a; _ -> quot a b }
intDiv a b = case b of { 0 -> seq a 0; -1 -> negate a; _ -> div a b }
intRem a b = case b of { 0 -> a; -1 -> seq a 0; _ -> rem a b }
intMod a b = case b of { 0 -> a; -1 -> seq a 0; _ -> mod a b }

intShiftLeft, intShiftRight, wordShiftRight, wordQuot, wordRem, wordMulHigh :: Int -> Int -> Int
intShiftLeft a b = unsafeShiftL a (b .&. 63)
intShiftRight a b = unsafeShiftR a (b .&. 63)
wordShiftRight a b = fromIntegral (unsafeShiftR (unsigned a) (b .&. 63))
wordQuot a b = if b == 0 then seq a 0 else fromIntegral (quot (unsigned a) (unsigned b))
wordRem a b = if b == 0 then a else fromIntegral (rem (unsigned a) (unsigned b))
wordMulHigh (I# a) (I# b) = case timesWord2# (int2Word# a) (int2Word# b) of (# high, _ #) -> I# (word2Int# high)

unsigned :: Int -> Word
unsigned = fromIntegral

intPopCount, intLeadingZeros, intTrailingZeros, charCategory, charToUpper, charToLower, charToTitle :: Int -> Int
intPopCount = popCount; intLeadingZeros = countLeadingZeros; intTrailingZeros = countTrailingZeros
charCategory = fromEnum . Char.generalCategory . Char.chr
charToUpper = Char.ord . Char.toUpper . Char.chr
charToLower = Char.ord . Char.toLower . Char.chr
charToTitle = Char.ord . Char.toTitle . Char.chr

-- * Double, and Float, which is a Double that single precision can hold

doubleEq, doubleNe, doubleLt, doubleLe, doubleGt, doubleGe :: Double -> Double -> Bool
doubleEq = (==); doubleNe = (/=); doubleLt = (<); doubleLe = (<=); doubleGt = (>); doubleGe = (>=)

doubleAdd, doubleSub, doubleMul, doubleDiv, doublePow, floatAdd, floatSub, floatMul, floatDiv :: Double -> Double -> Double
doubleAdd = (+); doubleSub = (-); doubleMul = (*); doubleDiv = (/); doublePow = (**)
floatAdd a b = doubleToFloat (a + b)
floatSub a b = doubleToFloat (a - b)
floatMul a b = doubleToFloat (a * b)
floatDiv a b = doubleToFloat (a / b)

doubleNegate, doubleAbs, doubleSqrt, doubleExp, doubleExpm1, doubleLog, doubleLog1p, doubleToFloat :: Double -> Double
doubleNegate = negate; doubleAbs = abs; doubleSqrt = sqrt
doubleExp = exp; doubleExpm1 = expm1; doubleLog = log; doubleLog1p = log1p
doubleToFloat = float2Double . double2Float

doubleSin, doubleCos, doubleTan, doubleAsin, doubleAcos, doubleAtan :: Double -> Double
doubleSin = sin; doubleCos = cos; doubleTan = tan; doubleAsin = asin; doubleAcos = acos; doubleAtan = atan

doubleSinh, doubleCosh, doubleTanh, doubleAsinh, doubleAcosh, doubleAtanh :: Double -> Double
doubleSinh = sinh; doubleCosh = cosh; doubleTanh = tanh; doubleAsinh = asinh; doubleAcosh = acosh; doubleAtanh = atanh

foreign import ccall unsafe "floor" doubleFloor :: Double -> Double
foreign import ccall unsafe "ceil" doubleCeiling :: Double -> Double
foreign import ccall unsafe "trunc" doubleTruncate :: Double -> Double
foreign import ccall unsafe "rint" doubleRound :: Double -> Double

intToDouble, intToFloat, doubleFromBits, floatFromBits :: Int -> Double
intToDouble = int2Double
intToFloat = float2Double . int2Float
doubleFromBits = castWord64ToDouble . fromIntegral
floatFromBits = float2Double . castWord32ToFloat . fromIntegral

doubleToInt, doubleToBits, doubleMantissa, doubleExponent, doubleDigits, doubleDecimalPoint :: Double -> Int
doubleToInt a = if abs a < 9223372036854775808 then double2Int a else minBound
doubleToBits = fromIntegral . castDoubleToWord64
doubleMantissa = fromInteger . fst . decodeFloat
doubleExponent = snd . decodeFloat
doubleDigits = decimalDigits
doubleDecimalPoint = snd . floatToDigits 10 . abs

floatToBits, floatMantissa, floatExponent, floatDigits, floatDecimalPoint :: Double -> Int
floatToBits = (.&. 0xffffffff) . fromIntegral . castFloatToWord32 . double2Float
floatMantissa = fromInteger . fst . decodeFloat . double2Float
floatExponent = snd . decodeFloat . double2Float
floatDigits = decimalDigits . double2Float
floatDecimalPoint = snd . floatToDigits 10 . abs . double2Float

decimalDigits :: RealFloat a => a -> Int
decimalDigits = foldl (\number digit -> 10 * number + digit) 0 . fst . floatToDigits 10 . abs

doubleEncode, doubleFromDecimal, floatEncode, floatFromDecimal :: Int -> Int -> Double
doubleEncode = scaled 2; doubleFromDecimal = scaled 10
floatEncode a b = float2Double (scaled 2 a b)
floatFromDecimal a b = float2Double (scaled 10 a b)

-- | Rounds once. Past 2,000 every exponent gives zero or infinity.
scaled :: RealFloat a => Rational -> Int -> Int -> a
scaled base mantissa power = fromRational (toRational mantissa * base ^^ max (-2000) (min 2000 power))

-- * Arrays

data Array = Array (MutableArray# RealWorld V)

newArray :: Int -> V -> IO Array
newArray (I# size) value
  | I# size < 0 = errorWithoutStackTrace "an array cannot have a negative size"
  | otherwise = IO (\s -> case newArray# size value s of (# s', cells #) -> (# s', Array cells #))

readArray :: Array -> Int -> IO V
readArray array@(Array cells) index = case within array index of I# i -> IO (readArray# cells i)

writeArray :: Array -> Int -> V -> IO ()
writeArray array@(Array cells) index value = case within array index of
  I# i -> IO (\s -> (# writeArray# cells i value s, () #))

copyArray :: Array -> IO Array
copyArray (Array cells) =
  IO (\s -> case cloneMutableArray# cells 0# (sizeofMutableArray# cells) s of (# s', copy #) -> (# s', Array copy #))

indexArray :: Array -> Int -> V
indexArray array index = unsafeDupablePerformIO (readArray array index)

arrayLength :: Array -> Int
arrayLength (Array cells) = I# (sizeofMutableArray# cells)

sameArray :: Array -> Array -> Bool
sameArray (Array a) (Array b) = isTrue# (sameMutableArray# a b)

within :: Array -> Int -> Int
within array index
  | unsigned index < unsigned (arrayLength array) = index
  | otherwise = errorWithoutStackTrace "an index is outside its array"

{-# NOINLINE newArray #-}; {-# NOINLINE readArray #-}; {-# NOINLINE writeArray #-}; {-# NOINLINE copyArray #-}

copyElements :: Array -> Int -> Array -> Int -> Int -> IO ()
copyElements p@(Array target) i q@(Array source) j count@(I# n) =
  case (inside (arrayLength p) i count, inside (arrayLength q) j count) of
    (I# to, I# from) -> IO (\s -> (# copyMutableArray# source from target to n s, () #))
{-# NOINLINE copyElements #-}

-- | The start of a range, if all of it is in an array of this size.
inside :: Int -> Int -> Int -> Int
inside size start count
  | start >= 0 && count >= 0 && count <= size - start = start
  | otherwise = errorWithoutStackTrace "an index is outside its array"

-- * Packed arrays

-- | The two kinds have one Haskell type, since sameArray takes either.
type Packed = Array

pattern Packed :: MutableByteArray# RealWorld -> Packed
pattern Packed bytes <- Array (unsafeCoerce# -> bytes) where Packed bytes = Array (unsafeCoerce# bytes)

bytesFrom, wordsFrom :: Packed -> Int -> Int -> Int
bytesFrom (Packed bytes) = inside (I# (sizeofMutableByteArray# bytes))
wordsFrom (Packed bytes) = inside (unsafeShiftR (I# (sizeofMutableByteArray# bytes)) 3)

newPacked :: Int -> IO Packed
newPacked size
  | size < 0 = errorWithoutStackTrace "an array cannot have a negative size"
  | size >= bit 25 = Exception.throwIO (Fault 2)
  | I# n <- 8 * size = IO $ \s -> case newByteArray# n s of
      (# s', bytes #) -> (# setByteArray# bytes 0# n 0# s', Packed bytes #)

indexByte, indexWord :: Packed -> Int -> Int
indexByte p@(Packed bytes) index = case bytesFrom p index 1 of
  I# i -> I# (word2Int# (indexWord8Array# (unsafeCoerce# bytes) i))
indexWord p@(Packed bytes) index = case wordsFrom p index 1 of I# i -> I# (indexIntArray# (unsafeCoerce# bytes) i)

readWord :: Packed -> Int -> IO Int
readWord p index = peekWord p (wordsFrom p index 1)

writeByte, writeWord :: Packed -> Int -> Int -> IO ()
writeByte p@(Packed bytes) index (I# x) = case bytesFrom p index 1 of
  I# i -> IO (\s -> (# writeWord8Array# bytes i (int2Word# x) s, () #))
writeWord p index = pokeWord p (wordsFrom p index 1)

peekWord :: Packed -> Int -> IO Int
peekWord (Packed bytes) (I# i) = IO (\s -> case readIntArray# bytes i s of (# s', x #) -> (# s', I# x #))

pokeWord :: Packed -> Int -> Int -> IO ()
pokeWord (Packed bytes) (I# i) (I# x) = IO (\s -> (# writeIntArray# bytes i x s, () #))

copyBytes :: Packed -> Int -> Packed -> Int -> Int -> IO ()
copyBytes p@(Packed target) i q@(Packed source) j count@(I# n) = case (bytesFrom p i count, bytesFrom q j count) of
  (I# to, I# from) -> IO (\s -> (# copyMutableByteArray# source from target to n s, () #))

compareBytes :: Packed -> Int -> Packed -> Int -> Int -> Int
compareBytes p i q j count = bytesFrom p i count `seq` bytesFrom q j count `seq` same 0
  where same k = if k < count && indexByte p (i + k) == indexByte q (j + k) then same (k + 1) else k

addMultiple, subtractMultiple, divideWords :: Packed -> Int -> Packed -> Int -> Int -> Int -> IO Int
addMultiple = accumulate (\x low -> (x + low, wordLt (x + low) low))
subtractMultiple = accumulate (\x low -> (x - low, wordLt x low))
divideWords p i q j count divisor@(I# d) = wordsFrom p i count `seq` do
  top <- peekWord q (wordsFrom q j (count + 1) + count)
  if wordLt top divisor then go (count - 1) top else errorWithoutStackTrace "the quotient of divideWords does not fit"
  where
    go k left@(I# high)
      | k < 0 = return left
      | otherwise = peekWord q (j + k) >>= \(I# low) -> case quotRemWord2# (int2Word# high) (int2Word# low) (int2Word# d) of
          (# digit, rest #) -> pokeWord p (i + k) (I# (word2Int# digit)) >> go (k - 1) (I# (word2Int# rest))

-- | `step` combines a word of the first range with the low word of a product, and says whether that carried.
accumulate :: (Int -> Int -> (Int, Bool)) -> Packed -> Int -> Packed -> Int -> Int -> Int -> IO Int
accumulate step = \p i q j count !factor ->
  let go k !carry
        | k == count = return carry
        | otherwise = do
            y <- peekWord q (j + k)
            let low = factor * y + carry
            (x, carried) <- (`step` low) <$> peekWord p (i + k)
            pokeWord p (i + k) x
            go (k + 1) (wordMulHigh factor y + fromEnum (wordLt low carry) + fromEnum carried)
   in wordsFrom p i count `seq` wordsFrom q j count `seq` go 0 0
{-# INLINE accumulate #-}

{-# NOINLINE newPacked #-}; {-# NOINLINE readWord #-}; {-# NOINLINE writeByte #-}; {-# NOINLINE writeWord #-}
{-# NOINLINE copyBytes #-}; {-# NOINLINE addMultiple #-}; {-# NOINLINE subtractMultiple #-}; {-# NOINLINE divideWords #-}

-- * Handles other than standard input

data Channel = Channel
  { handle :: IO.Handle
  , buffering :: IORef Int
  , provisional :: IORef (Int, String) -- ^ How many characters, and those, the last first.
  }

-- | Those that are open, by number.
channels :: IORef [(Int, Channel)]
channels = unsafePerformIO (newIORef [])

lastNumber :: IORef Int
lastNumber = unsafePerformIO (newIORef 2)

path :: IORef String
path = unsafePerformIO (newIORef [])

{-# NOINLINE channels #-}; {-# NOINLINE lastNumber #-}; {-# NOINLINE path #-}

addChannel :: Int -> IO.Handle -> Int -> IO ()
addChannel number file mode = do
  channel <- Channel file <$> newIORef mode <*> newIORef (0, [])
  modifyIORef channels (++ [(number, channel)])

ifOpen :: Int -> a -> (Channel -> IO a) -> IO a
ifOpen number closed action = readIORef channels >>= maybe (return closed) action . lookup number

putChar, textChar, setBuffering, setBinary :: Int -> Int -> IO ()
putChar number code = textChar number code >> keepText number
textChar number code = seq code $ ifOpen number () $ \channel -> do
  (count, text) <- readIORef (provisional channel)
  writeIORef (provisional channel) (count + 1, writable code : text)
  mode <- readIORef (buffering channel)
  when (count + 1 == 2047 || mode == 0 || mode == 1 && code == 10) (keepText number)
setBuffering number mode = ifOpen number () (\channel -> writeIORef (buffering channel) $! mode)
setBinary 0 binary = writeIORef inputIsBinary $! binary /= 0
setBinary number binary = ifOpen number () $ \channel ->
  if binary /= 0 then IO.hSetBinaryMode (handle channel) True
  else mkTextEncoding "UTF-8//ROUNDTRIP" >>= IO.hSetEncoding (handle channel)

-- | The only surrogates that can be written are those that stand for stray bytes.
writable :: Int -> Char
writable code = Char.chr (if isScalar code || code >= 0xdc80 && code < 0xdd00 then code else 0xfffd)

isScalar :: Int -> Bool
isScalar code = code >= 0 && code < 0xd800 || code >= 0xe000 && code <= 0x10ffff

keepText, flush, closeFile, pathChar :: Int -> IO ()
keepText number = ifOpen number () $ \channel -> do
  (_, text) <- readIORef (provisional channel)
  writeIORef (provisional channel) (0, [])
  IO.hPutStr (handle channel) (reverse text)
  mode <- readIORef (buffering channel)
  when (mode /= 2) (flush number)
flush number = ifOpen number () $ \channel -> IO.hIsWritable (handle channel) >>= (`when` IO.hFlush (handle channel))
closeFile 0 = writeIORef unread (repeat (-1))
closeFile number = ifOpen number () $ \channel -> do
  modifyIORef channels (filter ((/= number) . fst))
  if number <= 2 then IO.hFlush (handle channel) else IO.hClose (handle channel)
pathChar code = seq code (modifyIORef path (Char.chr code :))

dropText :: IO ()
dropText = readIORef channels >>= mapM_ (\(_, channel) -> writeIORef (provisional channel) (0, []))

openFile :: Int -> IO Int
openFile mode = do
  name <- reverse <$> readIORef path <* writeIORef path []
  IO.tryIOError (IO.openFile name ([IO.ReadMode, IO.WriteMode, IO.AppendMode] !! mode)) >>= \case
    Left problem
      | IO.isDoesNotExistError problem -> return (-1)
      | IO.isPermissionError problem -> return (-2)
      | show (IO.ioeGetErrorType problem) == "inappropriate type" -> return (-3)
      | otherwise -> return (-4)
    Right file -> do
      number <- modifyIORef' lastNumber (+ 1) >> readIORef lastNumber
      number <$ addChannel number file 2

{-# NOINLINE putChar #-}; {-# NOINLINE textChar #-}; {-# NOINLINE setBuffering #-}; {-# NOINLINE setBinary #-}
{-# NOINLINE keepText #-}; {-# NOINLINE flush #-}; {-# NOINLINE closeFile #-}; {-# NOINLINE pathChar #-}
{-# NOINLINE dropText #-}; {-# NOINLINE openFile #-}

-- * Reading. Standard input comes from C's getchar, as in section 4 of the Supero paper.

foreign import ccall unsafe "getchar" getchar :: IO CInt

-- | Bytes of standard input that were looked at and not taken.
unread :: IORef [Int]
unread = unsafePerformIO (newIORef [])

inputIsBinary :: IORef Bool
inputIsBinary = unsafePerformIO (newIORef False)

{-# NOINLINE unread #-}; {-# NOINLINE inputIsBinary #-}

inputByte :: IO Int
inputByte = readIORef unread >>= \case
  [] -> getchar >>= \byte -> return $! fromIntegral byte
  byte : rest -> byte <$ writeIORef unread rest
{-# INLINE inputByte #-}

-- | The character that starts with this byte, and the later bytes that it took. A stray byte is U+DC00 plus its value.
decode :: Int -> IO (Int, [Int])
decode lead = do
  binary <- readIORef inputIsBinary
  let size = countLeadingZeros (complement (shiftL lead 56))
  taken <- if binary || size < 2 || size > 4 then return [] else continuations (size - 1)
  let code = foldl (\high byte -> 64 * high + byte .&. 0x3f) (lead .&. shiftR 0x7f size) taken
      isWhole = size >= 2 && length taken == size - 1 && all isContinuation taken
  if binary || lead < 0x80 then return (lead, [])
  else if isWhole && isScalar code && code >= [0x80, 0x800, 0x10000] !! (size - 2) then return (code, taken)
  else (0xdc00 + lead, []) <$ modifyIORef unread (taken ++)

-- | Up to this many bytes, as far as the first that cannot continue a character.
continuations :: Int -> IO [Int]
continuations 0 = return []
continuations count = inputByte >>= \byte ->
  if isContinuation byte then (byte :) <$> continuations (count - 1) else return [byte]

isContinuation :: Int -> Bool
isContinuation byte = byte .&. 0xc0 == 0x80

getChar, peekChar :: Int -> IO Int
getChar 0 = inputChar
getChar number = fromFile IO.hGetChar number
peekChar 0 = do
  lead <- inputByte
  (code, taken) <- decode lead
  code <$ modifyIORef unread ((lead : taken) ++)
peekChar number = fromFile IO.hLookAhead number

inputChar :: IO Int
inputChar = inputByte >>= \lead -> if lead < 0x80 then return lead else fst <$> decode lead
{-# INLINE inputChar #-}

fromFile :: (IO.Handle -> IO Char) -> Int -> IO Int
fromFile next number = ifOpen number (-1) $ \channel -> IO.hIsEOF (handle channel) >>= \ended ->
  if ended then return (-1) else Char.ord <$> next (handle channel)

getContents :: Int -> IO [V]
getContents 0 = stream inputChar
getContents number = stream (getChar number)

stream :: IO Int -> IO [V]
stream next = rest
  where rest = unsafeDupableInterleaveIO (next >>= \code -> if code < 0 then return [] else (co code :) <$> rest)
{-# INLINE stream #-}

{-# NOINLINE getChar #-}; {-# NOINLINE peekChar #-}; {-# NOINLINE getContents #-}

-- * The process

programName :: IO [V]
programName = unpack <$> Environment.getProgName

argumentCount, environmentCount :: IO Int
argumentCount = length <$> Environment.getArgs
environmentCount = length <$> Environment.getEnvironment

argument, environment :: Int -> IO [V]
argument n = unpack . (!! n) <$> Environment.getArgs
environment n = (\(name, value) -> unpack (name ++ '=' : value)) . (!! n) <$> Environment.getEnvironment

exit :: Int -> IO ()
exit status = exitWith (if status .&. 255 == 0 then ExitSuccess else ExitFailure (status .&. 255))

{-# NOINLINE programName #-}; {-# NOINLINE argumentCount #-}; {-# NOINLINE environmentCount #-}
{-# NOINLINE argument #-}; {-# NOINLINE environment #-}; {-# NOINLINE exit #-}
