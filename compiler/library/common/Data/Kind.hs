{-# LANGUAGE NoImplicitPrelude #-}

module Data.Kind (Type, Constraint) where

type Type = *

data Constraint
