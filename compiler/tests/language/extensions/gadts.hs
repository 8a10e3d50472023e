{-# LANGUAGE GADTs, DataKinds, KindSignatures, RankNTypes, StandaloneDeriving, TypeOperators, ConstraintKinds #-}
import Data.Kind
import Data.Type.Equality

data Expr :: Type -> Type where
  Number :: Int -> Expr Int
  Truth :: {truth :: Bool} -> Expr Bool
  Add, Times :: Expr Int -> Expr Int -> Expr Int
  If :: Expr Bool -> Expr a -> Expr a -> Expr a
  Equal :: (Eq a, Show a) => Expr a -> Expr a -> Expr Bool
  Pair :: !(Expr a) -> Expr b -> Expr (a, b)
  First :: Expr (a, b) -> Expr a

deriving instance Show (Expr a)

eval :: Expr a -> a
eval (Number n) = n
eval (Truth b) = b
eval (Add a b) = eval a + eval b
eval (Times a b) = let square = eval a * eval b in square
eval (If c a b) = if eval c then eval a else eval b
eval (Equal a b) = eval a == eval b
eval (Pair a b) = (eval a, eval b)
eval (First p) = fst (eval p)

data Nat = Z | S Nat

infixr 5 :>
data Vec (n :: Nat) a where
  Nil :: Vec 'Z a
  (:>) :: a -> Vec n a -> Vec ('S n) a

deriving instance Show a => Show (Vec n a)
deriving instance Eq a => Eq (Vec n a)

zipVec :: Vec n a -> Vec n b -> Vec n (a, b)
zipVec Nil Nil = Nil
zipVec (a :> as) (b :> bs) = (a, b) :> zipVec as bs

data HList (ts :: [Type]) where
  End :: HList '[]
  And :: t -> HList ts -> HList (t ': ts)

second :: HList (a : b : ts) -> b
second (And _ (And b _)) = b

data Tag a where
  IntTag :: Tag Int
  ListTag :: Tag a -> Tag [a]

instance TestEquality Tag where
  testEquality IntTag IntTag = Just Refl
  testEquality (ListTag a) (ListTag b) = do
    Refl <- testEquality a b
    return Refl
  testEquality _ _ = Nothing

data Dynamic = forall a. Dynamic (Tag a) a

as :: Tag a -> Dynamic -> Maybe a
as wanted (Dynamic tag x) = case testEquality wanted tag of
  Just Refl -> Just x
  Nothing -> Nothing

data Dict c where
  Dict :: c => Dict c

type Printable a = (Show a, Ord a)

larger :: Dict (Printable a) -> a -> a -> String
larger Dict a b = show (max a b)

same :: Dict (a ~ Int) -> a -> Int
same Dict x = x + 1

main :: IO ()
main = do
  let program = If (Equal (Number 2) (Add (Number 1) (Number 1))) (First (Pair (Times (Number 6) (Number 7)) (Truth False))) (Number 0)
  print program
  print (eval program, truth (Truth True))
  print (zipVec (1 :> 2 :> Nil) ('a' :> 'b' :> Nil), 1 :> Nil == 1 :> Nil)
  print (second (And 'x' (And "two" End)))
  print (map (as (ListTag IntTag)) [Dynamic IntTag 1, Dynamic (ListTag IntTag) [2, 3]])
  putStrLn (larger Dict "a" "b")
  print (same Dict 4, castWith Refl 'c')
