{-# LANGUAGE NoImplicitPrelude, MagicHash #-}

-- | Unboxed types, which hold just what their boxed kin do. The unboxed pair is 'Result'.
module Base.Unlifted where

import Base.Types

newtype Int# = Int# Int
newtype Word# = Word# Int
newtype Char# = Char# Char
newtype Double# = Double# Double
newtype Float# = Float# Float

data Tuple0# = Tuple0#
data Tuple1# a = Tuple1# a
data Tuple3# a b c = Tuple3# a b c
data Tuple4# a b c d = Tuple4# a b c d
data Tuple5# a b c d e = Tuple5# a b c d e
data Tuple6# a b c d e f = Tuple6# a b c d e f
data Tuple7# a b c d e f g = Tuple7# a b c d e f g
data Tuple8# a b c d e f g h = Tuple8# a b c d e f g h
