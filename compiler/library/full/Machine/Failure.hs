{-# LANGUAGE NoImplicitPrelude #-}

-- | On this profile every failure is an exception that a program can catch.
module Machine.Failure
  ( error, patternMatchFail, noMethod, missingField, noSuchField
  , divideByZero, overflow, zeroDenominator
  ) where

import Base.Failure
import Base.Types

error, patternMatchFail, noMethod, missingField, noSuchField :: String -> a
error text = raise (Errored text)
patternMatchFail text = raise (Unmatched text)
noMethod text = raise (MethodMissing text)
missingField text = raise (FieldMissing text)
noSuchField text = raise (FieldAbsent text)

divideByZero, overflow, zeroDenominator :: a
divideByZero = raise DividedByZero
overflow = raise Overflowed
zeroDenominator = raise DenominatorZero
