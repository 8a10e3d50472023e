module Control.DeepSeq (NFData (..), deepseq, force, ($!!), (<$!!>), rwhnf) where

import Base.Array (Array, bounds)
import Base.Effects (IORef)
import Base.NFData
import Base.Types (NonEmpty)
import Data.Complex
import Data.Functor.Identity
import Data.Int
import Data.Monoid
import Data.Ratio
import Data.Word

infixl 4 <$!!>
infixr 0 $!!

force :: NFData a => a -> a
force x = x `deepseq` x

($!!) :: NFData a => (a -> b) -> a -> b
f $!! x = x `deepseq` f x

(<$!!>) :: (Monad m, NFData b) => (a -> b) -> m a -> m b
f <$!!> m = m >>= \x -> return $!! f x

instance NFData () where { rnf = rwhnf }
instance NFData Bool where { rnf = rwhnf }
instance NFData Ordering where { rnf = rwhnf }
instance NFData Char where { rnf = rwhnf }
instance NFData Integer where { rnf = rwhnf }
instance NFData Double where { rnf = rwhnf }
instance NFData Float where { rnf = rwhnf }
instance NFData Int where { rnf = rwhnf }
instance NFData Int8 where { rnf = rwhnf }
instance NFData Int16 where { rnf = rwhnf }
instance NFData Int32 where { rnf = rwhnf }
instance NFData Int64 where { rnf = rwhnf }
instance NFData Word where { rnf = rwhnf }
instance NFData Word8 where { rnf = rwhnf }
instance NFData Word16 where { rnf = rwhnf }
instance NFData Word32 where { rnf = rwhnf }
instance NFData Word64 where { rnf = rwhnf }
instance NFData (a -> b) where { rnf = rwhnf }
instance NFData (IORef a) where { rnf = rwhnf }

instance NFData a => NFData [a] where { rnf = elements }
instance NFData a => NFData (Maybe a) where { rnf = elements }
instance NFData a => NFData (NonEmpty a) where { rnf = elements }
instance NFData a => NFData (Complex a) where { rnf = elements }
instance NFData a => NFData (Identity a) where { rnf = elements }
instance NFData a => NFData (Sum a) where { rnf = elements }
instance NFData a => NFData (Product a) where { rnf = elements }

instance NFData a => NFData (Ratio a) where
  rnf q = rnf (numerator q, denominator q)

instance (NFData a, NFData b) => NFData (Either a b) where
  rnf = either rnf rnf

instance (NFData i, NFData e) => NFData (Array i e) where
  rnf array = bounds array `deepseq` elements array

instance (NFData a, NFData b) => NFData (a, b) where
  rnf (a, b) = a `deepseq` rnf b

instance (NFData a, NFData b, NFData c) => NFData (a, b, c) where
  rnf (a, b, c) = a `deepseq` b `deepseq` rnf c

instance (NFData a, NFData b, NFData c, NFData d) => NFData (a, b, c, d) where
  rnf (a, b, c, d) = a `deepseq` b `deepseq` c `deepseq` rnf d

instance (NFData a, NFData b, NFData c, NFData d, NFData e) => NFData (a, b, c, d, e) where
  rnf (a, b, c, d, e) = a `deepseq` b `deepseq` c `deepseq` d `deepseq` rnf e

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f) => NFData (a, b, c, d, e, f) where
  rnf (a, b, c, d, e, f) = a `deepseq` b `deepseq` c `deepseq` d `deepseq` e `deepseq` rnf f

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f, NFData g) => NFData (a, b, c, d, e, f, g) where
  rnf (a, b, c, d, e, f, g) = a `deepseq` b `deepseq` c `deepseq` d `deepseq` e `deepseq` f `deepseq` rnf g
