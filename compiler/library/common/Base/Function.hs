{-# LANGUAGE NoImplicitPrelude #-}

-- | Functions on functions, truth values, pairs, `Maybe` and `Either` that need no class.
module Base.Function
  ( id, const, (.), flip, ($), ($!), until, asTypeOf
  , (&&), (||), not
  , fst, snd, curry, uncurry
  , maybe, either
  ) where

import Base.Types

infixr 9 .
infixr 3 &&
infixr 2 ||
infixr 0 $, $!

id :: a -> a
id x = x

const :: a -> b -> a
const x _ = x

(.) :: (b -> c) -> (a -> b) -> a -> c
(.) f g x = f (g x)

flip :: (a -> b -> c) -> b -> a -> c
flip f x y = f y x

($) :: (a -> b) -> a -> b
f $ x = f x

($!) :: (a -> b) -> a -> b
f $! x = x `seq` f x

until :: (a -> Bool) -> (a -> a) -> a -> a
until done step x = if done x then x else until done step (step x)

asTypeOf :: a -> a -> a
asTypeOf = const

(&&) :: Bool -> Bool -> Bool
a && b = if a then b else False

(||) :: Bool -> Bool -> Bool
a || b = if a then True else b

not :: Bool -> Bool
not a = if a then False else True

fst :: (a, b) -> a
fst (x, _) = x

snd :: (a, b) -> b
snd (_, y) = y

curry :: ((a, b) -> c) -> a -> b -> c
curry f x y = f (x, y)

uncurry :: (a -> b -> c) -> (a, b) -> c
uncurry f pair = f (fst pair) (snd pair)

maybe :: b -> (a -> b) -> Maybe a -> b
maybe absent _ Nothing = absent
maybe _ present (Just x) = present x

either :: (a -> c) -> (b -> c) -> Either a b -> c
either onLeft _ (Left x) = onLeft x
either _ onRight (Right y) = onRight y
