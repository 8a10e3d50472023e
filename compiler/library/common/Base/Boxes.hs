{-# LANGUAGE MagicHash, PatternSynonyms, ViewPatterns #-}

-- | The constructors that box a number. The compiler knows that to match one is only to evaluate its subject.
module Base.Boxes where

import Base.Types (unsafeCoerce)
import Base.Unlifted
import Data.Int
import Data.Word

pattern I# :: Int# -> Int
pattern I# x <- (unsafeCoerce -> x) where I# = unsafeCoerce

pattern W# :: Word# -> Word
pattern W# x <- (unsafeCoerce -> x) where W# = unsafeCoerce

pattern C# :: Char# -> Char
pattern C# x <- (unsafeCoerce -> x) where C# = unsafeCoerce

pattern D# :: Double# -> Double
pattern D# x <- (unsafeCoerce -> x) where D# = unsafeCoerce

pattern F# :: Float# -> Float
pattern F# x <- (unsafeCoerce -> x) where F# = unsafeCoerce

pattern I8# :: Int# -> Int8
pattern I8# x <- (unsafeCoerce -> x) where I8# = unsafeCoerce

pattern I16# :: Int# -> Int16
pattern I16# x <- (unsafeCoerce -> x) where I16# = unsafeCoerce

pattern I32# :: Int# -> Int32
pattern I32# x <- (unsafeCoerce -> x) where I32# = unsafeCoerce

pattern I64# :: Int# -> Int64
pattern I64# x <- (unsafeCoerce -> x) where I64# = unsafeCoerce

pattern W8# :: Word# -> Word8
pattern W8# x <- (unsafeCoerce -> x) where W8# = unsafeCoerce

pattern W16# :: Word# -> Word16
pattern W16# x <- (unsafeCoerce -> x) where W16# = unsafeCoerce

pattern W32# :: Word# -> Word32
pattern W32# x <- (unsafeCoerce -> x) where W32# = unsafeCoerce

pattern W64# :: Word# -> Word64
pattern W64# x <- (unsafeCoerce -> x) where W64# = unsafeCoerce
