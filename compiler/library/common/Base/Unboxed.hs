-- | The elements of unboxed arrays. The machine has one kind of array, so "unboxed" means evaluated before it is
-- stored, and zero until then.
module Base.Unboxed (Unboxed (..)) where

import Data.Int
import Data.Word

class Unboxed e where
  zero :: e
  settle :: e -> b -> b

instance Unboxed Bool where { zero = False; settle = seq }
instance Unboxed Char where { zero = '\0'; settle = seq }
instance Unboxed Int where { zero = 0; settle = seq }
instance Unboxed Word where { zero = 0; settle = seq }
instance Unboxed Double where { zero = 0; settle = seq }
instance Unboxed Float where { zero = 0; settle = seq }
instance Unboxed Int8 where { zero = 0; settle = seq }
instance Unboxed Int16 where { zero = 0; settle = seq }
instance Unboxed Int32 where { zero = 0; settle = seq }
instance Unboxed Int64 where { zero = 0; settle = seq }
instance Unboxed Word8 where { zero = 0; settle = seq }
instance Unboxed Word16 where { zero = 0; settle = seq }
instance Unboxed Word32 where { zero = 0; settle = seq }
instance Unboxed Word64 where { zero = 0; settle = seq }
