{-# LANGUAGE NoImplicitPrelude #-}

-- | On this profile a failure stops the run. Its text is never evaluated, so a message takes no code memory.
module Machine.Failure
  ( error, patternMatchFail, noMethod, missingField, noSuchField
  , divideByZero, overflow, zeroDenominator
  ) where

import Base.Types

foreign import prim "error" error :: String -> a
foreign import prim "matchFailure" patternMatchFail :: String -> a
foreign import prim "error" noMethod :: String -> a
foreign import prim "error" missingField :: String -> a
foreign import prim "error" noSuchField :: String -> a

divideByZero, overflow, zeroDenominator :: a
divideByZero = error "divide by zero"
overflow = error "arithmetic overflow"
zeroDenominator = error "Ratio has zero denominator"
