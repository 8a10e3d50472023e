module Control.DeepSeq
  (NFData (..), NFData1 (..), NFData2 (..), rnf1, rnf2, deepseq, force, ($!!), (<$!!>), rwhnf) where

import Base.Array (Array, bounds)
import Base.Effects (IORef)
import Base.NFData
import Base.Types (NonEmpty)
import Control.Applicative
import Data.Complex
import Data.Functor.Identity
import Data.Int
import Data.Monoid
import Data.Ord (Down)
import Data.Proxy
import Data.Ratio
import Data.STRef (STRef)
import qualified Data.Semigroup as Semigroup
import Data.Void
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
instance NFData All where { rnf = rwhnf }
instance NFData Any where { rnf = rwhnf }
instance NFData Void where { rnf = rwhnf }
instance NFData (Proxy a) where { rnf = rwhnf }
instance NFData (STRef s a) where { rnf = rwhnf }
instance NFData (a -> b) where { rnf = rwhnf }
instance NFData (IORef a) where { rnf = rwhnf }

instance NFData a => NFData [a] where { rnf = elements }
instance NFData a => NFData (Maybe a) where { rnf = elements }
instance NFData a => NFData (NonEmpty a) where { rnf = elements }
instance NFData a => NFData (Complex a) where { rnf = elements }
instance NFData a => NFData (Identity a) where { rnf = elements }
instance NFData a => NFData (Sum a) where { rnf = elements }
instance NFData a => NFData (Product a) where { rnf = elements }
instance NFData a => NFData (Dual a) where { rnf = elements }
instance NFData a => NFData (First a) where { rnf = elements }
instance NFData a => NFData (Last a) where { rnf = elements }
instance NFData a => NFData (Down a) where { rnf = elements }
instance NFData a => NFData (ZipList a) where { rnf = elements }
instance NFData a => NFData (Semigroup.Min a) where { rnf = elements }
instance NFData a => NFData (Semigroup.Max a) where { rnf = elements }
instance NFData a => NFData (Semigroup.First a) where { rnf = elements }
instance NFData a => NFData (Semigroup.Last a) where { rnf = elements }
instance NFData a => NFData (Semigroup.WrappedMonoid a) where { rnf = rnf . Semigroup.unwrapMonoid }
instance NFData a => NFData (Const a b) where { rnf = rnf . getConst }
instance (NFData a, NFData b) => NFData (Semigroup.Arg a b) where { rnf = rnf2 }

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

class NFData1 f where
  liftRnf :: (a -> ()) -> f a -> ()

class NFData2 p where
  liftRnf2 :: (a -> ()) -> (b -> ()) -> p a b -> ()

rnf1 :: (NFData1 f, NFData a) => f a -> ()
rnf1 = liftRnf rnf

rnf2 :: (NFData2 p, NFData a, NFData b) => p a b -> ()
rnf2 = liftRnf2 rnf rnf

each :: Foldable t => (a -> ()) -> t a -> ()
each f = foldr (seq . f) ()

instance NFData1 [] where { liftRnf = each }
instance NFData1 Maybe where { liftRnf = each }
instance NFData1 NonEmpty where { liftRnf = each }
instance NFData1 Identity where { liftRnf = each }
instance NFData1 Sum where { liftRnf = each }
instance NFData1 Product where { liftRnf = each }
instance NFData1 Dual where { liftRnf = each }
instance NFData1 First where { liftRnf = each }
instance NFData1 Last where { liftRnf = each }
instance NFData1 Down where { liftRnf = each }
instance NFData1 ZipList where { liftRnf = each }
instance NFData1 Proxy where { liftRnf = each }
instance NFData a => NFData1 (Either a) where { liftRnf = liftRnf2 rnf }
instance NFData a => NFData1 ((,) a) where { liftRnf = liftRnf2 rnf }
instance NFData a => NFData1 (Const a) where { liftRnf = liftRnf2 rnf }

instance NFData2 Either where { liftRnf2 = either }
instance NFData2 (,) where { liftRnf2 f g (x, y) = f x `seq` g y }
instance NFData2 Const where { liftRnf2 f _ = f . getConst }
instance NFData2 Semigroup.Arg where { liftRnf2 f g (Semigroup.Arg x y) = f x `seq` g y }
