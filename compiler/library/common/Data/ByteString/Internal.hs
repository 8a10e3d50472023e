module Data.ByteString.Internal (ByteString, c2w, w2c, isSpaceWord8, isSpaceChar8) where

import Base.Bytes (ByteString)
import Base.Bytes.Latin1
