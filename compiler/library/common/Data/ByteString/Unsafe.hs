module Data.ByteString.Unsafe (unsafeHead, unsafeLast, unsafeTail, unsafeInit, unsafeIndex, unsafeTake, unsafeDrop) where

import Base.Bytes (ByteString, after, before, byteAt, size)
import Base.Types (unsafeCoerce)
import Data.Word (Word8)

unsafeHead, unsafeLast :: ByteString -> Word8
unsafeHead s = unsafeIndex s 0
unsafeLast s = unsafeIndex s (size s - 1)

unsafeTail, unsafeInit :: ByteString -> ByteString
unsafeTail = after 1
unsafeInit s = before (size s - 1) s

unsafeIndex :: ByteString -> Int -> Word8
unsafeIndex = unsafeCoerce byteAt

unsafeTake, unsafeDrop :: Int -> ByteString -> ByteString
unsafeTake = before
unsafeDrop = after
