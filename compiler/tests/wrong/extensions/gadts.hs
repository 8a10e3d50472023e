{-# LANGUAGE GADTs #-}
data Expr a where
  Number :: Int -> Expr Int
  Truth :: Bool -> Expr Bool
  Stray :: Maybe a -- wrong

data Some = forall a. Show a => Some {hidden :: a}

newtype Hiding = forall a. Hiding a -- wrong

data Derived a where
  Derived :: Derived Int
  deriving Show -- wrong

wrongBranch :: Expr a -> a
wrongBranch (Number n) = n
wrongBranch (Truth _) = 'x' -- wrong

outsideBranch :: Expr a -> a -> Int
outsideBranch (Number _) x = x
outsideBranch _ x = x -- wrong

noSignature (Number n) = n -- wrong

escapes (Some x) = x -- wrong

lazily ~(Some x) = show x -- wrong

lazilyRefined :: Expr a -> a
lazilyRefined ~(Number n) = n -- wrong

selected s = show (hidden s) -- wrong

bound s = let Some x = s in show x -- wrong

notGeneralised x = let pair y = (x, y) in (pair 'a', pair True) -- wrong

main = return ()
