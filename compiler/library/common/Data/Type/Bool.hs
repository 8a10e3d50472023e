{-# LANGUAGE GHC2021, DataKinds, TypeFamilies #-}

module Data.Type.Bool (If, type (&&), type (||), Not) where

infixr 3 &&
infixr 2 ||

type family If (condition :: Bool) (yes :: k) (no :: k) :: k where
  If 'True yes no = yes
  If 'False yes no = no

type family (a :: Bool) && (b :: Bool) :: Bool where
  'True && b = b
  'False && b = 'False
  a && 'True = a
  a && 'False = 'False
  a && a = a

type family (a :: Bool) || (b :: Bool) :: Bool where
  'True || b = 'True
  'False || b = b
  a || 'True = 'True
  a || 'False = a
  a || a = a

type family Not (a :: Bool) :: Bool where
  Not 'True = 'False
  Not 'False = 'True
