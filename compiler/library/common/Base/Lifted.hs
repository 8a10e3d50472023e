-- | The part of Data.Functor.Classes that containers need for their instances.
module Base.Lifted
  ( Eq1 (..), Ord1 (..), Read1 (..), Show1 (..), Eq2 (..), Ord2 (..), Show2 (..), eq1, compare1, showsPrec1
  , showsUnaryWith, showsBinaryWith, showListWith, readsData, readsUnaryWith, readsPair, readsAssociations, run, anywhere
  ) where

import Base.Read
import Base.Show (showListWith)

class Eq1 f where
  liftEq :: (a -> b -> Bool) -> f a -> f b -> Bool

class Eq1 f => Ord1 f where
  liftCompare :: (a -> b -> Ordering) -> f a -> f b -> Ordering

class Show1 f where
  liftShowsPrec :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> Int -> f a -> ShowS
  liftShowList :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> [f a] -> ShowS
  liftShowList one list = showListWith (liftShowsPrec one list 0)

eq1 :: (Eq1 f, Eq a) => f a -> f a -> Bool
eq1 = liftEq (==)

compare1 :: (Ord1 f, Ord a) => f a -> f a -> Ordering
compare1 = liftCompare compare

showsPrec1 :: (Show1 f, Show a) => Int -> f a -> ShowS
showsPrec1 = liftShowsPrec showsPrec showList

showsUnaryWith :: (Int -> a -> ShowS) -> String -> Int -> a -> ShowS
showsUnaryWith field name precedence x = showParen (precedence > 10) (showString name . showChar ' ' . field 11 x)

showsBinaryWith :: (Int -> a -> ShowS) -> (Int -> b -> ShowS) -> String -> Int -> a -> b -> ShowS
showsBinaryWith first second name precedence x y =
  showParen (precedence > 10) (showString name . showChar ' ' . first 11 x . showChar ' ' . second 11 y)

instance Eq1 [] where
  liftEq same (x : xs) (y : ys) = same x y && liftEq same xs ys
  liftEq _ xs ys = null xs && null ys

instance Ord1 [] where
  liftCompare order (x : xs) (y : ys) = order x y <> liftCompare order xs ys
  liftCompare _ xs ys = compare (null ys) (null xs)

instance Show1 [] where
  liftShowsPrec _ list _ = list

instance Eq a => Eq1 ((,) a) where
  liftEq = liftEq2 (==)

instance Ord a => Ord1 ((,) a) where
  liftCompare = liftCompare2 compare

instance Show a => Show1 ((,) a) where
  liftShowsPrec = liftShowsPrec2 showsPrec showList

class Read1 f where
  liftReadsPrec :: (Int -> ReadS a) -> ReadS [a] -> Int -> ReadS (f a)
  liftReadList :: (Int -> ReadS a) -> ReadS [a] -> ReadS [f a]
  liftReadPrec :: ReadPrec a -> ReadPrec [a] -> ReadPrec (f a)
  liftReadListPrec :: ReadPrec a -> ReadPrec [a] -> ReadPrec [f a]
  liftReadsPrec one list = run (liftReadPrec (ReadPrec one) (anywhere list))
  liftReadList one list = readBracketed (liftReadsPrec one list 0)
  liftReadPrec one list = ReadPrec (liftReadsPrec (run one) (run list 0))
  liftReadListPrec one list = anywhere (liftReadList (run one) (run list 0))

class Eq2 f where
  liftEq2 :: (a -> b -> Bool) -> (c -> d -> Bool) -> f a c -> f b d -> Bool

class Eq2 f => Ord2 f where
  liftCompare2 :: (a -> b -> Ordering) -> (c -> d -> Ordering) -> f a c -> f b d -> Ordering

class Show2 f where
  liftShowsPrec2 ::
    (Int -> a -> ShowS) -> ([a] -> ShowS) -> (Int -> b -> ShowS) -> ([b] -> ShowS) -> Int -> f a b -> ShowS
  liftShowList2 :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> (Int -> b -> ShowS) -> ([b] -> ShowS) -> [f a b] -> ShowS
  liftShowList2 a as b bs = showListWith (liftShowsPrec2 a as b bs 0)

run :: ReadPrec a -> Int -> ReadS a
run (ReadPrec parser) = parser

anywhere :: ReadS a -> ReadPrec a
anywhere parser = ReadPrec (const parser)

readsData :: (String -> ReadS a) -> Int -> ReadS a
readsData fields precedence =
  readParen (precedence > 10) (\text -> [result | (name, rest) <- lex text, result <- fields name rest])

readsUnaryWith :: (Int -> ReadS a) -> String -> (a -> t) -> String -> ReadS t
readsUnaryWith field name make found text = [(make x, rest) | found == name, (x, rest) <- field 11 text]

instance Read1 [] where
  liftReadsPrec _ list _ = list

instance Eq2 (,) where
  liftEq2 first second (a, x) (b, y) = first a b && second x y

instance Ord2 (,) where
  liftCompare2 first second (a, x) (b, y) = first a b <> second x y

instance Show2 (,) where
  liftShowsPrec2 first _ second _ _ (a, x) = showChar '(' . first 0 a . showChar ',' . second 0 x . showChar ')'

instance Read a => Read1 ((,) a) where
  liftReadsPrec one _ _ = readsPair readsPrec one

readsPair :: (Int -> ReadS a) -> (Int -> ReadS b) -> ReadS (a, b)
readsPair first second = readParen False $ \text -> do
  ("(", start) <- lex text
  (a, rest) <- (first 0 `readToken` ",") start
  (x, end) <- (second 0 `readToken` ")") rest
  return ((a, x), end)

-- | Reads a container that is shown as a list of pairs.
readsAssociations :: Read k => ([(k, a)] -> t) -> (Int -> ReadS a) -> ReadS [a] -> Int -> ReadS t
readsAssociations make one list = readsData (readsUnaryWith (\_ -> liftReadList one list) "fromList" make)
