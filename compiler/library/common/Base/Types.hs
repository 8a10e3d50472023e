{-# LANGUAGE NoImplicitPrelude, EmptyDataDecls #-}

-- | The types that everything else is built on.
module Base.Types
  ( Bool (..), Ordering (..), Maybe (..), Either (..), NonEmpty (..)
  , Int, Char, Double, Float, String
  , World, Result (..), IO (..)
  , Opaque, Force (..)
  , otherwise, unsafeCoerce
  ) where

infixr 5 :|
infixr 0 `seq`

data Bool = False | True

data Ordering = LT | EQ | GT

data Maybe a = Nothing | Just a

data Either a b = Left a | Right b

data NonEmpty a = a :| [a]

data Int

data Char

data Double

data Float

type String = [Char]

-- | The token that each effect takes and gives back, which puts the effects in order.
data World

data Result s a = Result s a

newtype IO a = IO (World -> Result World a)

-- | A value of a type that is not known.
data Opaque

-- | How a value is evaluated depends on its type, since `ifl2007` has no `seq` of its own. The compiler infers and
-- solves this class unseen. Only a class method that forces a value of its own type variable has to mention it.
class Force a where
  seq :: a -> b -> b

instance Force Int where
  seq = seqInt

instance Force Char where
  seq = seqChar

instance Force Opaque where
  seq = seqOpaque

foreign import prim "intSeq" seqInt :: Int -> b -> b
foreign import prim "intSeq" seqChar :: Char -> b -> b
foreign import prim "seq" seqOpaque :: Opaque -> b -> b
foreign import prim "coerce" unsafeCoerce :: a -> b

otherwise :: Bool
otherwise = True
