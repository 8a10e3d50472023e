{- A comment {- nests -}, and -- dashes in it mean nothing -}
infixl 6 -->, |--
a --> b = a + b -- but an operator may start with dashes
a |-- b = a - b ----------- {- this opens nothing
{-# INLINE value #-}
value = 1 {- -} + {--} 2 --> 30 |-- 4
{-# RULES "unused" forall x. id x = x #-}
main = print value
