{-# LANGUAGE DeriveTraversable, DerivingVia, GeneralizedNewtypeDeriving, StandaloneDeriving, EmptyDataDeriving #-}
{-# LANGUAGE DeriveAnyClass, DefaultSignatures, RoleAnnotations, TypeApplications #-}
import Control.Monad.Reader
import Control.Monad.State
import Data.Coerce
import Data.Monoid

data Tree a = Leaf | Node (Tree a) a [(Int, Maybe a)] (Tree a) deriving (Show, Functor, Foldable, Traversable)
newtype Continuation r a = Continuation ((a -> r) -> r) deriving Functor
data Wrapped f a = Wrapped (f a) (f (f a)) deriving (Functor, Foldable)
data Never a deriving (Eq, Show, Functor)

newtype App a = App (ReaderT Char (StateT Int IO) a)
  deriving newtype (Functor, Applicative, Monad, MonadReader Char, MonadState Int, MonadIO)

newtype Counter m a = Counter (StateT Int m a) deriving newtype (Functor, Applicative, Monad, MonadTrans)

newtype Score = Score Int
  deriving stock Show
  deriving newtype (Eq, Ord, Num)
  deriving (Semigroup, Monoid) via Sum Int
  deriving anyclass Loud

newtype Bare = Bare Int
deriving newtype instance Show Bare
deriving via Product Int instance Semigroup Bare

class Loud a where
  loud :: a -> String
  default loud :: Show a => a -> String
  loud x = show x ++ "!"

-- The superclass of a borrowed instance is the newtype's own.
newtype Parity = Parity Int deriving newtype Ord
instance Eq Parity where Parity a == Parity b = even a == even b

viaOrd :: Ord a => a -> a -> (Bool, Bool)
viaOrd a b = (a == b, a < b)

newtype Nest = Nest [Nest] deriving newtype (Eq, Show)

type role Tagged nominal representational
data Tagged tag a = Tagged a deriving Show

wrapAll :: Coercible a b => [a] -> [b]
wrapAll = coerce

relabel :: Coercible f g => f a -> g a
relabel = coerce

main :: IO ()
main = do
  let tree = Node (Node Leaf 1 [] Leaf) 2 [(0, Just 3), (0, Nothing)] Leaf
  print (fmap (* 2) tree, sum tree, foldr (:) [] tree, length (Wrapped "a" ["bc", "d"]))
  traverse print tree >>= print
  print (case fmap (+ 1) (Continuation ($ 1)) of Continuation run -> run show)
  let App app = do { c <- ask; modify (+ 1); n <- get; liftIO (print (c, n)) }
      Counter counter = lift (putStrLn "lifted") >> return ()
  runStateT (runReaderT app 'r') 1 >>= print
  evalStateT (relabel (Counter counter :: Counter IO ())) (0 :: Int) :: IO ()
  print (mconcat [1, 2, Score 3], loud (Score 1), Bare 2 <> Bare 3, viaOrd (Parity 1) (Parity 3))
  print (Nest [Nest []], Nest [] == Nest [Nest []])
  print (coerce [Score 1] :: [Int], coerce ((+) @Int) (Score 1) (Bare 2) :: Score, wrapAll [1 :: Int] :: [Bare])
  print (coerce (Tagged 1 :: Tagged () Int) :: Tagged () Score)
