newtype Age = Age Int deriving (Eq, Ord)
newtype Fix f = In { out :: f (Fix f) }
newtype Self a = Self (Self a -> a)
depth :: Fix Maybe -> Int
depth = maybe 0 ((+ 1) . depth) . out
fix f = (\x@(Self g) -> f (g x)) (Self (\x@(Self g) -> f (g x)))
{-# NOINLINE fix #-}
ignore (Age _) = 1000
main = print (depth (In (Just (In (Just (In Nothing))))) + ignore undefined + fix (\go n -> if n == 0 then 0 else n + go (n - 1)) 10 + fromEnum (Age 1 < Age 2))
