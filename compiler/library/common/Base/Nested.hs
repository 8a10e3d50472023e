-- | Reading and showing one functor inside another, as the transformers hold them.
module Base.Nested (readsNested, showsNested) where

import Data.Functor.Classes

readsNested :: (Read1 f, Read1 g) => (Int -> ReadS a) -> ReadS [a] -> Int -> ReadS (f (g a))
readsNested one list = liftReadsPrec (liftReadsPrec one list) (liftReadList one list)

showsNested :: (Show1 f, Show1 g) => (Int -> a -> ShowS) -> ([a] -> ShowS) -> Int -> f (g a) -> ShowS
showsNested one list = liftShowsPrec (liftShowsPrec one list) (liftShowList one list)
