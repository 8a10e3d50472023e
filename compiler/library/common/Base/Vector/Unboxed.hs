{-# LANGUAGE FlexibleInstances, GeneralizedNewtypeDeriving, MultiParamTypeClasses, ScopedTypeVariables #-}
{-# LANGUAGE StandaloneDeriving, TypeFamilies #-}

-- | Vectors in packed arrays. A vector of tuples is a tuple of vectors, so zipping takes constant time.
module Base.Vector.Unboxed (Vector (..), MVector (..), Unbox, zipped, unzipped) where

import qualified Base.Bytes as Bytes
import Base.IntBits
import Base.NFData
import Base.Packed
import Base.Types
import Base.Vector (Slice (..), intersects, part, size)
import qualified Base.Vector as Class
import Data.Complex (Complex (..))
import Data.Functor.Identity (Identity (..))
import Data.Int
import Data.Ord (Down (..))
import Data.Semigroup
import qualified Data.Vector.Generic as G
import Data.Word
import qualified GHC.Exts as Exts

newtype Vector a = Vector Slice

newtype MVector s a = MVector Slice

type instance Class.Mutable Vector = MVector

-- | The methods are hidden from users. By default an element is a word, and an Int in the machine.
class Unbox a where
  room :: Int -> Effect (Vector a)
  get :: Vector a -> Int -> Effect a
  put :: Vector a -> Int -> a -> Effect ()
  paste :: Vector a -> Vector a -> Effect ()
  at :: Vector a -> Int -> a
  shares :: Vector a -> Vector a -> Bool
  room = unsafeCoerce wordRoom
  get = unsafeCoerce getWord
  put = unsafeCoerce putWord
  paste = unsafeCoerce pasteWords
  at = unsafeCoerce wordAt
  shares = unsafeCoerce sharesArray

instance Unbox a => Class.Vector Vector a where
  room = room
  get = get
  put = put
  paste = paste
  at = at

instance Unbox a => Class.MVector MVector a where
  allocate = unsafeCoerce (room :: Int -> Effect (Vector a))
  peek = unsafeCoerce (get :: Vector a -> Int -> Effect a)
  poke = unsafeCoerce (put :: Vector a -> Int -> a -> Effect ())
  blit = unsafeCoerce (paste :: Vector a -> Vector a -> Effect ())
  sharesWith = unsafeCoerce (shares :: Vector a -> Vector a -> Bool)
  forget _ w = Result w ()

foreign import prim "coerce" packed :: Class.Store -> Packed
foreign import prim "sameArray" sameArray :: Class.Store -> Class.Store -> Bool
foreign import prim "doubleToBits" toBits :: Double -> Int
foreign import prim "doubleFromBits" fromBits :: Int -> Double

wordRoom, byteRoom :: Int -> Effect Slice
wordRoom n w = case newPacked n w of Result w' p -> Result w' (Slice (unsafeCoerce p) 0 n)
byteRoom n w = case Bytes.allocate n w of Result w' p -> Result w' (Slice (unsafeCoerce p) 0 n)

wordAt, byteAt :: Slice -> Int -> Int
wordAt (Slice p start _) i = indexWord (packed p) (start + i)
byteAt (Slice p start _) i = indexByte (packed p) (start + i)

getWord, getByte :: Slice -> Int -> Effect Int
getWord (Slice p start _) i w = readWord (packed p) (start + i) w
-- The one effect that reads takes a whole word.
getByte (Slice p start _) i w = let k = start + i in case readWord (packed p) (k `shiftRight` 3) w of
  Result w' x -> let b = (x `shiftRight` (8 * k)) `bitAnd` 0xFF in b `seq` Result w' b

putWord, putByte :: Slice -> Int -> Int -> Effect ()
putWord (Slice p start _) i x w = writeWord (packed p) (start + i) x w
putByte (Slice p start _) i x w = writeByte (packed p) (start + i) x w

pasteWords, pasteBytes :: Slice -> Slice -> Effect ()
pasteWords (Slice p to _) (Slice q from n) w = copyBytes (packed p) (8 * to) (packed q) (8 * from) (8 * n) w
pasteBytes (Slice p to _) (Slice q from n) w = copyBytes (packed p) to (packed q) from n w

sharesArray :: Slice -> Slice -> Bool
sharesArray a@(Slice p _ _) b@(Slice q _ _) = sameArray p q && intersects a b

instance Unbox Int
instance Unbox Int8
instance Unbox Int16
instance Unbox Int32
instance Unbox Int64
instance Unbox Word
instance Unbox Word16
instance Unbox Word32
instance Unbox Word64
instance Unbox Char

instance Unbox Word8 where
  room = unsafeCoerce byteRoom
  get = unsafeCoerce getByte
  put = unsafeCoerce putByte
  paste = unsafeCoerce pasteBytes
  at = unsafeCoerce byteAt

instance Unbox Bool where
  room = unsafeCoerce byteRoom
  get (Vector v) i w = case getByte v i w of Result w' b -> if b == 0 then Result w' False else Result w' True
  put (Vector v) i x w = if x then putByte v i 1 w else putByte v i 0 w
  paste = unsafeCoerce pasteBytes
  at (Vector v) i = byteAt v i /= 0

instance Unbox Double where
  get (Vector v) i w = case getWord v i w of Result w' bits -> Result w' (fromBits bits)
  put (Vector v) i x w = putWord v i (toBits x) w
  at (Vector v) i = fromBits (wordAt v i)

-- A Float is a Double in the machine.
instance Unbox Float where
  get = unsafeCoerce (get :: Vector Double -> Int -> Effect Double)
  put = unsafeCoerce (put :: Vector Double -> Int -> Double -> Effect ())
  at = unsafeCoerce (at :: Vector Double -> Int -> Double)

instance Unbox () where
  room n w = case newPacked 0 w of Result w' p -> Result w' (Vector (Slice (unsafeCoerce p) 0 n))
  get _ _ w = Result w ()
  put _ _ () w = Result w ()
  paste _ _ w = Result w ()
  at _ _ = ()
  shares _ _ = False

deriving instance Unbox All
deriving instance Unbox Any
deriving instance Unbox a => Unbox (Down a)
deriving instance Unbox a => Unbox (Dual a)
deriving instance Unbox a => Unbox (First a)
deriving instance Unbox a => Unbox (Identity a)
deriving instance Unbox a => Unbox (Last a)
deriving instance Unbox a => Unbox (Max a)
deriving instance Unbox a => Unbox (Min a)
deriving instance Unbox a => Unbox (Product a)
deriving instance Unbox a => Unbox (Sum a)

-- | For vectors of either kind. The store of a vector of pairs is a pair of vectors.
zipped :: first -> second -> pairs
zipped a b = unsafeCoerce (Slice (unsafeCoerce (a, b)) 0 (min (size a) (size b)))

unzipped :: pairs -> (first, second)
unzipped v = case unsafeCoerce v of
  Slice store start n -> case unsafeCoerce store of (a, b) -> (part start n a, part start n b)

-- | Gives the two vectors, and the index in them of an element.
inPair :: Vector (a, b) -> Int -> (Vector a -> Vector b -> Int -> c) -> c
inPair (Vector (Slice store start _)) i use = case unsafeCoerce store of (a, b) -> use a b (start + i)

columns :: Vector (a, b) -> (Vector a, Vector b)
columns = unzipped

instance (Unbox a, Unbox b) => Unbox (a, b) where
  room n w = case room n w of
    Result w1 a -> case room n w1 of Result w2 b -> Result w2 (zipped (a :: Vector a) (b :: Vector b))
  get v k w = inPair v k $ \a b i -> case get a i w of Result w1 x -> case get b i w1 of Result w2 y -> Result w2 (x, y)
  put v k (x, y) w = inPair v k $ \a b i -> case put a i x w of Result w' _ -> put b i y w'
  paste target source w = case (columns target, columns source) of
    ((a, b), (c, d)) -> case paste a c w of Result w' _ -> paste b d w'
  at v k = inPair v k (\a b i -> (at a i, at b i))
  shares one other = case (columns one, columns other) of ((a, b), (c, d)) -> shares a c || shares b d

-- The methods for a type that is stored as another is, each given a conversion between the two.

roomAs :: forall a b. Unbox b => (b -> a) -> Int -> Effect (Vector a)
roomAs _ = unsafeCoerce (room :: Int -> Effect (Vector b))

viewAs :: (b -> a) -> Vector a -> Vector b
viewAs _ = unsafeCoerce

getAs :: Unbox b => (b -> a) -> Vector a -> Int -> Effect a
getAs from v i w = case get (viewAs from v) i w of Result w' x -> Result w' (from x)

putAs :: Unbox b => (a -> b) -> Vector a -> Int -> a -> Effect ()
putAs to v i x = put (unsafeCoerce v) i (to x)

pasteAs :: Unbox b => (b -> a) -> Vector a -> Vector a -> Effect ()
pasteAs from target source = paste (viewAs from target) (viewAs from source)

atAs :: Unbox b => (b -> a) -> Vector a -> Int -> a
atAs from v i = from (at (viewAs from v) i)

sharesAs :: Unbox b => (b -> a) -> Vector a -> Vector a -> Bool
sharesAs from one other = shares (viewAs from one) (viewAs from other)

flatten3 :: (a, (b, c)) -> (a, b, c)
flatten3 (a, (b, c)) = (a, b, c)

instance (Unbox a, Unbox b, Unbox c) => Unbox (a, b, c) where
  room = roomAs flatten3
  get = getAs flatten3
  put = putAs (\(a, b, c) -> (a, (b, c)))
  paste = pasteAs flatten3
  at = atAs flatten3
  shares = sharesAs flatten3

flatten4 :: (a, (b, c, d)) -> (a, b, c, d)
flatten4 (a, (b, c, d)) = (a, b, c, d)

instance (Unbox a, Unbox b, Unbox c, Unbox d) => Unbox (a, b, c, d) where
  room = roomAs flatten4
  get = getAs flatten4
  put = putAs (\(a, b, c, d) -> (a, (b, c, d)))
  paste = pasteAs flatten4
  at = atAs flatten4
  shares = sharesAs flatten4

flatten5 :: (a, (b, c, d, e)) -> (a, b, c, d, e)
flatten5 (a, (b, c, d, e)) = (a, b, c, d, e)

instance (Unbox a, Unbox b, Unbox c, Unbox d, Unbox e) => Unbox (a, b, c, d, e) where
  room = roomAs flatten5
  get = getAs flatten5
  put = putAs (\(a, b, c, d, e) -> (a, (b, c, d, e)))
  paste = pasteAs flatten5
  at = atAs flatten5
  shares = sharesAs flatten5

flatten6 :: (a, (b, c, d, e, f)) -> (a, b, c, d, e, f)
flatten6 (a, (b, c, d, e, f)) = (a, b, c, d, e, f)

instance (Unbox a, Unbox b, Unbox c, Unbox d, Unbox e, Unbox f) => Unbox (a, b, c, d, e, f) where
  room = roomAs flatten6
  get = getAs flatten6
  put = putAs (\(a, b, c, d, e, f) -> (a, (b, c, d, e, f)))
  paste = pasteAs flatten6
  at = atAs flatten6
  shares = sharesAs flatten6

complex :: (a, a) -> Complex a
complex (a, b) = a :+ b

instance Unbox a => Unbox (Complex a) where
  room = roomAs complex
  get = getAs complex
  put = putAs (\(a :+ b) -> (a, b))
  paste = pasteAs complex
  at = atAs complex
  shares = sharesAs complex

instance (Unbox a, Eq a) => Eq (Vector a) where
  (==) = G.eq

instance (Unbox a, Ord a) => Ord (Vector a) where
  compare = G.cmp

instance (Unbox a, Show a) => Show (Vector a) where
  showsPrec = G.showsPrec

instance (Unbox a, Read a) => Read (Vector a) where
  readsPrec = G.liftReadsPrec readsPrec readList

instance Unbox a => Semigroup (Vector a) where
  (<>) = (G.++)

instance Unbox a => Monoid (Vector a) where
  mempty = G.empty
  mconcat = G.concat

instance NFData (Vector a) where
  rnf = rwhnf

instance NFData (MVector s a) where
  rnf = rwhnf

instance Unbox a => Exts.IsList (Vector a) where
  type Item (Vector a) = a
  fromList = G.fromList
  fromListN = G.fromListN
  toList = G.toList
