{-# LANGUAGE RankNTypes, TypeFamilies #-}

-- | Between any vector and its mutable kind.
module Base.Vector.Freeze where

import Base.Primitive
import Base.ST
import Base.Types
import Base.Vector

freeze, unsafeFreeze :: (PrimMonad m, Vector v a) => Mutable v (PrimState m) a -> m (v a)
freeze v = perform (copyOf (unsafeCoerce v))
unsafeFreeze v = return (unsafeCoerce v)

thaw, unsafeThaw :: (PrimMonad m, Vector v a) => v a -> m (Mutable v (PrimState m) a)
thaw v = perform (unsafeCoerce (copyOf v))
unsafeThaw v = return (unsafeCoerce v)

copy, unsafeCopy :: (PrimMonad m, Vector v a) => Mutable v (PrimState m) a -> v a -> m ()
copy target v = if size target == size v then unsafeCopy target v else failure "copy" "length mismatch"
unsafeCopy target v = perform (paste (unsafeCoerce target) v)

create :: Vector v a => (forall s. ST s (Mutable v s a)) -> v a
create make = runST (fmap unsafeCoerce make)

createT :: (Traversable f, Vector v a) => (forall s. ST s (f (Mutable v s a))) -> f (v a)
createT make = runST (fmap unsafeCoerce make)

modify :: Vector v a => (forall s. Mutable v s a -> ST s ()) -> v a -> v a
modify change v = runST (perform (copyOf v) >>= \new -> new <$ change (unsafeCoerce new))
