module Data.Functor.Classes
  ( Eq1 (..), Ord1 (..), Read1 (..), Show1 (..), eq1, compare1, readsPrec1, readPrec1, showsPrec1
  , Eq2 (..), Ord2 (..), Read2 (..), Show2 (..), eq2, compare2, readsPrec2, readPrec2, showsPrec2
  , liftReadListDefault, liftReadListPrecDefault, liftReadList2Default, liftReadListPrec2Default
  , readsData, readData, readsUnaryWith, readUnaryWith, readsBinaryWith, readBinaryWith
  , showsUnaryWith, showsBinaryWith, readsUnary, readsUnary1, readsBinary1, showsUnary, showsUnary1, showsBinary1
  ) where

import Base.Lifted
import Base.Read
import Base.Typeable (Proxy (..))
import Base.Types
import Data.Functor.Const
import Data.Functor.Identity
import Data.Ord (Down (..))

class Read2 f where
  liftReadsPrec2 :: (Int -> ReadS a) -> ReadS [a] -> (Int -> ReadS b) -> ReadS [b] -> Int -> ReadS (f a b)
  liftReadList2 :: (Int -> ReadS a) -> ReadS [a] -> (Int -> ReadS b) -> ReadS [b] -> ReadS [f a b]
  liftReadPrec2 :: ReadPrec a -> ReadPrec [a] -> ReadPrec b -> ReadPrec [b] -> ReadPrec (f a b)
  liftReadListPrec2 :: ReadPrec a -> ReadPrec [a] -> ReadPrec b -> ReadPrec [b] -> ReadPrec [f a b]
  liftReadsPrec2 a as b bs = run (liftReadPrec2 (ReadPrec a) (anywhere as) (ReadPrec b) (anywhere bs))
  liftReadList2 a as b bs = readBracketed (liftReadsPrec2 a as b bs 0)
  liftReadPrec2 a as b bs = ReadPrec (liftReadsPrec2 (run a) (run as 0) (run b) (run bs 0))
  liftReadListPrec2 a as b bs = anywhere (liftReadList2 (run a) (run as 0) (run b) (run bs 0))

readsPrec1 :: (Read1 f, Read a) => Int -> ReadS (f a)
readsPrec1 = liftReadsPrec readsPrec readList

readPrec1 :: (Read1 f, Read a) => ReadPrec (f a)
readPrec1 = liftReadPrec readPrec readListPrec

eq2 :: (Eq2 f, Eq a, Eq b) => f a b -> f a b -> Bool
eq2 = liftEq2 (==) (==)

compare2 :: (Ord2 f, Ord a, Ord b) => f a b -> f a b -> Ordering
compare2 = liftCompare2 compare compare

readsPrec2 :: (Read2 f, Read a, Read b) => Int -> ReadS (f a b)
readsPrec2 = liftReadsPrec2 readsPrec readList readsPrec readList

readPrec2 :: (Read2 f, Read a, Read b) => ReadPrec (f a b)
readPrec2 = liftReadPrec2 readPrec readListPrec readPrec readListPrec

showsPrec2 :: (Show2 f, Show a, Show b) => Int -> f a b -> ShowS
showsPrec2 = liftShowsPrec2 showsPrec showList showsPrec showList

liftReadListDefault :: Read1 f => (Int -> ReadS a) -> ReadS [a] -> ReadS [f a]
liftReadListDefault one list = run (liftReadListPrec (ReadPrec one) (anywhere list)) 0

liftReadListPrecDefault :: Read1 f => ReadPrec a -> ReadPrec [a] -> ReadPrec [f a]
liftReadListPrecDefault one list = anywhere (readBracketed (run (liftReadPrec one list) 0))

liftReadList2Default :: Read2 f => (Int -> ReadS a) -> ReadS [a] -> (Int -> ReadS b) -> ReadS [b] -> ReadS [f a b]
liftReadList2Default a as b bs = run (liftReadListPrec2 (ReadPrec a) (anywhere as) (ReadPrec b) (anywhere bs)) 0

liftReadListPrec2Default :: Read2 f => ReadPrec a -> ReadPrec [a] -> ReadPrec b -> ReadPrec [b] -> ReadPrec [f a b]
liftReadListPrec2Default a as b bs = anywhere (readBracketed (run (liftReadPrec2 a as b bs) 0))

readData :: ReadPrec a -> ReadPrec a
readData (ReadPrec parser) = ReadPrec (\precedence -> readParen (precedence > 10) (parser 10))

readsBinaryWith :: (Int -> ReadS a) -> (Int -> ReadS b) -> String -> (a -> b -> t) -> String -> ReadS t
readsBinaryWith first second name make found text =
  [(f y, end) | (f, rest) <- readsUnaryWith first name make found text, (y, end) <- second 11 rest]

readUnaryWith :: ReadPrec a -> String -> (a -> t) -> ReadPrec t
readUnaryWith field name make = readConstant make `named` name `applied` field

readBinaryWith :: ReadPrec a -> ReadPrec b -> String -> (a -> b -> t) -> ReadPrec t
readBinaryWith first second name make = readUnaryWith first name make `applied` second

named :: ReadS a -> String -> ReadPrec a
named parser name = anywhere (parser `readToken` name)

applied :: ReadPrec (a -> b) -> ReadPrec a -> ReadPrec b
applied earlier field =
  ReadPrec (\n text -> [(f x, end) | (f, rest) <- run earlier n text, (x, end) <- run field (n + 1) rest])

readsUnary :: Read a => String -> (a -> t) -> String -> ReadS t
readsUnary = readsUnaryWith readsPrec

readsUnary1 :: (Read1 f, Read a) => String -> (f a -> t) -> String -> ReadS t
readsUnary1 = readsUnaryWith readsPrec1

readsBinary1 :: (Read1 f, Read1 g, Read a) => String -> (f a -> g a -> t) -> String -> ReadS t
readsBinary1 = readsBinaryWith readsPrec1 readsPrec1

showsUnary :: Show a => String -> Int -> a -> ShowS
showsUnary = showsUnaryWith showsPrec

showsUnary1 :: (Show1 f, Show a) => String -> Int -> f a -> ShowS
showsUnary1 = showsUnaryWith showsPrec1

showsBinary1 :: (Show1 f, Show1 g, Show a) => String -> Int -> f a -> g a -> ShowS
showsBinary1 = showsBinaryWith showsPrec1 showsPrec1

instance Eq1 Maybe where
  liftEq same a b = liftEq same (maybe [] pure a) (maybe [] pure b)

instance Ord1 Maybe where
  liftCompare order a b = liftCompare order (maybe [] pure a) (maybe [] pure b)

instance Read1 Maybe where
  liftReadsPrec one _ precedence = readChoice
    [readParen False (readConstant Nothing `readToken` "Nothing"), readsData (readsUnaryWith one "Just" Just) precedence]

instance Show1 Maybe where
  liftShowsPrec one _ precedence = maybe (showString "Nothing") (showsUnaryWith one "Just" precedence)

instance Eq1 NonEmpty where
  liftEq same (x :| xs) (y :| ys) = liftEq same (x : xs) (y : ys)

instance Ord1 NonEmpty where
  liftCompare order (x :| xs) (y :| ys) = liftCompare order (x : xs) (y : ys)

instance Read1 NonEmpty where
  liftReadsPrec one list precedence = readParen (precedence > 5) $ \text ->
    [(x :| xs, end) | (x, rest) <- (one 6 `readToken` ":|") text, (xs, end) <- list rest]

instance Show1 NonEmpty where
  liftShowsPrec one list precedence (x :| xs) = showParen (precedence > 5) (one 6 x . showString " :| " . list xs)

instance Read2 (,) where
  liftReadsPrec2 first _ second _ _ = readsPair first second

instance Eq2 Either where
  liftEq2 left _ (Left a) (Left b) = left a b
  liftEq2 _ right (Right x) (Right y) = right x y
  liftEq2 _ _ _ _ = False

instance Ord2 Either where
  liftCompare2 left _ (Left a) other = either (left a) (const LT) other
  liftCompare2 _ right (Right x) other = either (const GT) (right x) other

instance Read2 Either where
  liftReadsPrec2 left _ right _ = readsData (readsUnaryWith left "Left" Left <> readsUnaryWith right "Right" Right)

instance Show2 Either where
  liftShowsPrec2 left _ right _ precedence =
    either (showsUnaryWith left "Left" precedence) (showsUnaryWith right "Right" precedence)

instance Eq2 Const where
  liftEq2 same _ (Const a) (Const b) = same a b

instance Ord2 Const where
  liftCompare2 order _ (Const a) (Const b) = order a b

instance Read2 Const where
  liftReadsPrec2 one _ _ _ = readsData (readsUnaryWith one "Const" Const)

instance Show2 Const where
  liftShowsPrec2 one _ _ _ precedence (Const a) = showsUnaryWith one "Const" precedence a

instance Eq a => Eq1 (Either a) where { liftEq = liftEq2 (==) }
instance Ord a => Ord1 (Either a) where { liftCompare = liftCompare2 compare }
instance Read a => Read1 (Either a) where { liftReadsPrec = liftReadsPrec2 readsPrec readList }
instance Show a => Show1 (Either a) where { liftShowsPrec = liftShowsPrec2 showsPrec showList }

instance Eq a => Eq1 (Const a) where { liftEq = liftEq2 (==) }
instance Ord a => Ord1 (Const a) where { liftCompare = liftCompare2 compare }
instance Read a => Read1 (Const a) where { liftReadsPrec = liftReadsPrec2 readsPrec readList }
instance Show a => Show1 (Const a) where { liftShowsPrec = liftShowsPrec2 showsPrec showList }

instance Eq1 Identity where { liftEq same (Identity x) (Identity y) = same x y }
instance Ord1 Identity where { liftCompare order (Identity x) (Identity y) = order x y }
instance Read1 Identity where { liftReadsPrec one _ = readsData (readsUnaryWith one "Identity" Identity) }
instance Show1 Identity where { liftShowsPrec one _ precedence (Identity x) = showsUnaryWith one "Identity" precedence x }

instance Eq1 Down where { liftEq same (Down x) (Down y) = same x y }
instance Ord1 Down where { liftCompare order (Down x) (Down y) = order x y }
instance Read1 Down where { liftReadsPrec one _ = readsData (readsUnaryWith one "Down" Down) }
instance Show1 Down where { liftShowsPrec one _ precedence (Down x) = showsUnaryWith one "Down" precedence x }

instance Eq1 Proxy where { liftEq _ _ _ = True }
instance Ord1 Proxy where { liftCompare _ _ _ = EQ }
instance Read1 Proxy where { liftReadsPrec _ _ _ = readParen False (readConstant Proxy `readToken` "Proxy") }
instance Show1 Proxy where { liftShowsPrec _ _ _ _ = showString "Proxy" }
