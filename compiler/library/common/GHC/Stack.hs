{-# LANGUAGE ConstraintKinds, KindSignatures #-}

-- | No calls are recorded, so asking for a call stack costs nothing and every stack is empty.
module GHC.Stack (HasCallStack, CallStack, callStack, emptyCallStack, prettyCallStack, withFrozenCallStack) where

import Data.Kind

type HasCallStack = (() :: Constraint)

data CallStack = Empty

instance Show CallStack where
  show _ = "[]"

callStack, emptyCallStack :: CallStack
callStack = Empty
emptyCallStack = Empty

prettyCallStack :: CallStack -> String
prettyCallStack _ = ""

withFrozenCallStack :: a -> a
withFrozenCallStack x = x
