{-# LANGUAGE CPP #-}

-- | A small-step semantics of the language While, running a program that counts the divisors of N.
-- It follows the structure of the authors' own program, as published with Naylor's thesis (York, YCST-2009-02).
-- N is 10,000 because their source has that. The paper prints 1000.
module Main (main) where

#ifndef N
#define N 10000
#endif

type Name = Char

data Arithmetic
  = Number Int
  | Variable Name
  | Arithmetic :+: Arithmetic
  | Arithmetic :-: Arithmetic

data Condition
  = Arithmetic :==: Arithmetic
  | Arithmetic :<=: Arithmetic
  | Not Condition

data Statement
  = Skip
  | Name := Arithmetic
  | Statement :> Statement
  | If Condition Statement Statement
  | While Condition Statement

infixl 6 :+:, :-:
infix 4 :==:, :<=:
infix 2 :=
infixr 1 :>

type State = [(Name, Int)]

data Configuration = Running Statement State | Finished State

-- Expressions and the state are in continuation-passing style. A number is evaluated before it is
-- passed on, so that the state never holds a chain of suspended arithmetic.

fetch :: Name -> State -> (Int -> r) -> r
fetch _ [] _ = error "unknown variable"
fetch name ((key, value) : rest) continue
  | name == key = continue value
  | otherwise = fetch name rest continue

store :: Name -> Int -> State -> (State -> r) -> r
store _ _ [] _ = error "unknown variable"
store name new ((key, value) : rest) continue
  | name == key = continue ((key, new) : rest)
  | otherwise = store name new rest (\updated -> continue ((key, value) : updated))

arithmetic :: Arithmetic -> State -> (Int -> r) -> r
arithmetic (Number n) _ continue = continue n
arithmetic (Variable name) state continue = fetch name state continue
arithmetic (a :+: b) state continue = arithmetic a state (\x -> arithmetic b state (\y -> continue $! x + y))
arithmetic (a :-: b) state continue = arithmetic a state (\x -> arithmetic b state (\y -> continue $! x - y))

condition :: Condition -> State -> (Bool -> r) -> r
condition (a :==: b) state continue = arithmetic a state (\x -> arithmetic b state (\y -> continue (x == y)))
condition (a :<=: b) state continue = arithmetic a state (\x -> arithmetic b state (\y -> continue (x <= y)))
condition (Not c) state continue = condition c state (\truth -> continue (not truth))

step :: Statement -> State -> Configuration
step Skip state = Finished state
step (name := a) state = arithmetic a state (\value -> store name value state Finished)
step (first :> second) state = case step first state of
  Running rest next -> Running (rest :> second) next
  Finished next -> Running second next
step (If c yes no) state = condition c state (\truth -> Running (if truth then yes else no) state)
step loop@(While c body) state = Running (If c (body :> loop) Skip) state

run :: Statement -> State -> State
run statement state = case step statement state of
  Running rest next -> run rest next
  Finished final -> final

-- | Divides a by d, leaving the quotient in q and the remainder in r.
divide :: Statement
divide =
  'q' := Number 0
    :> 'r' := Variable 'a'
    :> While
      (Variable 'd' :<=: Variable 'r')
      ('r' := Variable 'r' :-: Variable 'd' :> 'q' := Variable 'q' :+: Number 1)

-- | Leaves the number of divisors of n in c.
countDivisors :: Statement
countDivisors =
  'd' := Variable 'n'
    :> While
      (Not (Variable 'd' :==: Number 0))
      ( 'a' := Variable 'n'
          :> divide
          :> If (Variable 'r' :==: Number 0) ('c' := Variable 'c' :+: Number 1) Skip
          :> 'd' := Variable 'd' :-: Number 1
      )

main :: IO ()
main = print (fetch 'c' (run countDivisors initial) id)
  where
    initial = [('n', N), ('c', 0), ('a', 0), ('d', 0), ('q', 0), ('r', 0)]
