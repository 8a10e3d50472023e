data Phantom a = Phantom deriving Eq
data Even a b = Nil | Even a (Odd a b) deriving Eq
data Odd a b = Odd b (Even a b) deriving Eq
data Swap a b = Done a | Swap (Swap b a) deriving Eq
same x = fromEnum (x == x)
main = print (same (Phantom :: Phantom (Int -> Int)) + same (Even 'a' (Odd True Nil)) + same (Swap (Done 'a') :: Swap () Char))
