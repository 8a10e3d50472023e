{-# LANGUAGE NoImplicitPrelude, MultiParamTypeClasses, PolyKinds #-}

module Data.Coerce (Coercible, coerce) where

-- | The compiler solves this class, and it has no dictionary.
class Coercible (a :: k) (b :: k)

foreign import prim "coerce" coerce :: Coercible a b => a -> b
