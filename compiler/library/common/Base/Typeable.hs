{-# LANGUAGE NoImplicitPrelude, PolyKinds #-}

-- | Types as values, which tell exceptions apart.
module Base.Typeable (Proxy (..), TypeRep (..), Typeable (..), typeConstructor, typeApplication, typeOf, cast) where

import Base.Classes
import Base.Function
import Base.List
import Base.Num
import Base.Show
import Base.Types

data Proxy a = Proxy

-- | The qualified name of a type constructor, and its arguments.
data TypeRep = TypeRep String [TypeRep] deriving (Eq, Ord)

-- | The compiler solves this class, with the two functions below.
class Typeable a where
  typeRepOf :: Proxy a -> TypeRep

typeConstructor :: String -> Proxy a -> TypeRep
typeConstructor name _ = TypeRep name []

typeApplication :: (Proxy a -> TypeRep) -> (Proxy a -> TypeRep) -> Proxy a -> TypeRep
typeApplication function argument proxy = case function proxy of
  TypeRep name arguments -> TypeRep name (arguments ++ [argument proxy])

typeOf :: Typeable a => a -> TypeRep
typeOf x = typeRepOf (proxyFor x)

proxyFor :: a -> Proxy a
proxyFor _ = Proxy

cast :: (Typeable a, Typeable b) => a -> Maybe b
cast x = only (unsafeCoerce x)
  where
    only :: Typeable c => c -> Maybe c
    only y = if typeOf x == typeOf y then Just y else Nothing

instance Show TypeRep where
  showsPrec precedence (TypeRep name arguments) = case (name, arguments) of
    ("[]", [item]) -> showChar '[' . shows item . showChar ']'
    ("->", [from, to]) -> showParen (precedence > 8) (showsPrec 9 from . showString " -> " . showsPrec 8 to)
    ('(' : ',' : commas, _) | length arguments == length commas + 1 ->
      showParen True (foldr1 (\one rest -> one . showChar ',' . rest) (map (showsPrec 9) arguments))
    (_, []) -> showString unqualified
    _ -> showParen (precedence > 9) $
      foldl (\start x -> start . showChar ' ' . showsPrec 10 x) (showString unqualified) arguments
    where
      unqualified = reverse (takeWhile (/= '.') (reverse name))
