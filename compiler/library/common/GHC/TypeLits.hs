{-# LANGUAGE GHC2021, DataKinds, NoStarIsType, TypeFamilies #-}

module GHC.TypeLits
  ( Nat, Symbol, KnownNat, natVal, KnownSymbol, symbolVal
  , type (+), type (-), type (*), type (^), Div, Mod, type (<=?), type (<=), CmpNat, TypeError, ErrorMessage (..)
  ) where

infix 4 <=?, <=
infixl 6 +, -
infixl 7 *, `Div`, `Mod`
infixr 8 ^
infixl 5 :$$:
infixl 6 :<>:

data Nat

data Symbol

newtype Tagged tag a = Tagged a

-- | The compiler solves these two classes, and reduces the families below.
class KnownNat (n :: Nat) where
  taggedNat :: Tagged n Integer

class KnownSymbol (s :: Symbol) where
  taggedSymbol :: Tagged s String

natVal :: forall n proxy. KnownNat n => proxy n -> Integer
natVal _ = case taggedNat @n of Tagged n -> n

symbolVal :: forall s proxy. KnownSymbol s => proxy s -> String
symbolVal _ = case taggedSymbol @s of Tagged text -> text

type family (a :: Nat) + (b :: Nat) :: Nat where {}
type family (a :: Nat) - (b :: Nat) :: Nat where {}
type family (a :: Nat) * (b :: Nat) :: Nat where {}
type family (a :: Nat) ^ (b :: Nat) :: Nat where {}
type family Div (a :: Nat) (b :: Nat) :: Nat where {}
type family Mod (a :: Nat) (b :: Nat) :: Nat where {}
type family (a :: Nat) <=? (b :: Nat) :: Bool where {}
type family CmpNat (a :: Nat) (b :: Nat) :: Ordering where {}

type a <= b = (a <=? b) ~ 'True

data ErrorMessage = Text Symbol | forall t. ShowType t | ErrorMessage :<>: ErrorMessage | ErrorMessage :$$: ErrorMessage

-- | It never reduces, so a program that needs it to is refused, with this type in the message.
type family TypeError (message :: ErrorMessage) :: b where {}
