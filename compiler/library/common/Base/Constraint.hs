{-# LANGUAGE NoImplicitPrelude, ConstraintKinds, FlexibleInstances, MultiParamTypeClasses, UndecidableInstances #-}

-- | A constraint that is a variable has one dictionary. These are for when it turns out to need none, or several.
module Base.Constraint () where

class Trivial

instance Trivial

class (c, d) => Both c d

instance (c, d) => Both c d
