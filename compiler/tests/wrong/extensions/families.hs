{-# LANGUAGE TypeFamilies #-}
type family Open a
type instance Open Int = Bool
type instance Open Int = Char -- wrong

type family Arity a b
type instance Arity Int = Bool -- wrong

type family Growing a
type instance Growing [a] = Growing [[a]] -- wrong

type family Closed a where
  Closed Int = Bool
  Closed a = Char

type family Sound a
type instance Sound Int = Bool

class Container f where
  type Element f
instance Container [a] where
  type Element (Maybe a) = a -- wrong

data family Table a
data instance Table Int = One
data instance Table Int = Two -- wrong

notApart :: a -> Closed a
notApart _ = 'x' -- wrong

noEquation :: Sound Char
noEquation = True -- wrong

reduced :: Sound Int
reduced = 'x' -- wrong

ambiguous :: Sound a -> Int -- wrong
ambiguous _ = 1

notInjective :: (Sound a ~ Sound b) => a -> b
notInjective x = x -- wrong

unsaturated :: f Sound -> Int -- wrong
unsaturated _ = 1

instance Show (Sound a) -- wrong

main = return ()
